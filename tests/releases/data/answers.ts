// What the API answers to each GET that it describes, on the recorded data.
import { ok, type Client } from "../../support/api";
import { differences } from "./differences";

/** Global roles and permissions are the code's, and a read by staff adds to the tenant's log. */
const isData = (row: any) => !row.isGlobal && row.action !== "read_admin";

const ownData = (body: unknown) =>
  JSON.parse(JSON.stringify(body), (key, value) => {
    if (key === "lastUsedAt") return undefined;
    return key === "data" && Array.isArray(value) ? value.filter(isData) : value;
  });

async function read(api: Client, path: string) {
  const { status, body } = await api.get(`${path}?limit=100`);
  return { status, body: ownData(body) };
}

/** An id in a path is that of the oldest row in a list of that name. What needs other input is left out. */
export async function readAnswers(api: Client, prefix: string, tenant = "") {
  const { paths } = await ok(api.get("/api/openapi.json"));
  const patterns = Object.keys(paths)
    .filter((pattern) => paths[pattern].get?.responses[200]?.content?.["application/json"])
    // A download's address is new each time.
    .filter((pattern) => pattern.startsWith(prefix) && !pattern.endsWith("/download"));
  const [answers, ids]: Record<string, any>[] = [{}, {}];
  // Twice, as a list may come after a path that needs its id.
  for (const pattern of [...patterns, ...patterns]) {
    const path = pattern
      .replace("{tenant}", tenant)
      .replace(/([\w-]+)\/\{\w+\}/g, (_, list) => `${list}/${ids[list]}`);
    const { status, body } = await read(api, path);
    if (status !== 200) continue;
    answers[path] = body;
    ids[path.split("/").at(-1)!] ??= body.data?.at(-1)?.id;
  }
  return answers;
}

export async function changedAnswers(api: Client, released: Record<string, unknown>) {
  const lines = [];
  for (const [path, body] of Object.entries(released)) {
    const label = `GET ${path}: answer`;
    const today = await read(api, path);
    lines.push(
      ...(today.status === 200
        ? differences(body, today.body, label)
        : [`${label} is ${today.status}`]),
    );
  }
  return lines;
}
