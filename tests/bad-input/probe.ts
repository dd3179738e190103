// Sends one handler its valid call, and then that call with each part spoiled in turn.
import fc from "fast-check";
import { findEndpoints } from "@/lib/features/api-docs/endpoints";
import { bodyOf, send, urlOf, type Call } from "./call";
import { described, type Described } from "./description";
import { Scene } from "./scene";
import { spoilersOf } from "./spoilers";

const routes = await findEndpoints();
const scene = new Scene();

type Answer = Awaited<ReturnType<typeof send>>;

/** A handler may refuse a call. The gate, the validator and the search for its row must not have. */
function reachedHandler({ method, path }: Described, call: Call, { status }: Answer) {
  const { route } = routes.find((each) => each.method === method && each.path === path)!;
  if (status < 300) return true;
  const input = { ...call.params, ...call.query, ...call.json };
  const isValid = "input" in route && route.input.safeParse(input).success;
  return isValid && [400, 409, ...(route.audience === "public" ? [401] : [])].includes(status);
}

function summary(call: Call, outcome: unknown) {
  const headers = Object.entries(call.headers).map(([name, text]) => [name, text?.slice(0, 60)]);
  const [url, body] = [urlOf(call), bodyOf(call).toString()].map((text) => text.slice(0, 400));
  return JSON.stringify({ method: call.method, url, body, headers: headers.join(" "), outcome });
}

export async function probe(forms: Described[], seed: number, rounds: number) {
  const [main] = forms;
  const failures: string[] = [];
  const statuses: number[] = [];

  async function attempt(call: Call) {
    const answer = await send(call).catch(({ message }) => ({ status: Infinity, body: message }));
    if (answer.status >= 500) failures.push(summary(call, answer));
    statuses.push(answer.status);
    scene.cursor = answer.body?.nextCursor ?? scene.cursor;
    return answer;
  }

  /** What was stored must not break the routes that show it. */
  async function readBack(call: Call) {
    const showing = described.filter(
      ({ method, path }) => method === "GET" && `${main.path}/`.startsWith(`${path}/`),
    );
    for (const { path } of showing)
      await attempt({ ...call, method: "GET", path, json: undefined, bytes: undefined });
  }

  await scene.mend();
  if (main.method !== "GET") await scene.changeTenant();
  let valid = await scene.validCall(main);

  /** A write may have used up its row, its token or its caller. */
  async function tryOut(call: Call) {
    const answer = await attempt(call);
    if (main.method === "GET" || (answer.status >= 300 && answer.status !== 409)) return answer;
    const { tenant, staff } = scene;
    await scene.mend();
    if (answer.status === 409) await scene.changeTenant();
    else if (!bodyOf(call).equals(bodyOf(valid))) await readBack(valid);
    if (main.method !== "PATCH" || tenant !== scene.tenant || staff !== scene.staff)
      valid = await scene.validCall(main);
    return answer;
  }

  if (main.query.properties!.cursor) {
    await scene.fillList(main);
    await attempt({ ...valid, query: { ...valid.query, limit: 1 } });
  }

  const unreached = [];
  for (const { path } of forms) {
    const call = { ...valid, path };
    const answer = await tryOut(call);
    if (!reachedHandler(main, call, answer)) unreached.push(summary(call, answer));
  }

  // The same write twice: what it makes is there already, or what it needs is gone.
  if (main.method !== "GET") {
    await attempt(valid);
    await attempt(valid);
    await scene.mend();
    valid = await scene.validCall(main);
  }

  // Nothing is shrunk: a call that differs from a valid one in one part is small already.
  const round = fc.tuple(
    ...spoilersOf(main).map((one) => fc.tuple(fc.constantFrom(...forms), one)),
  );
  for (const [{ path }, spoil] of fc
    .sample(round, { seed, numRuns: rounds, unbiased: true })
    .flat())
    await tryOut({ ...valid, path, ...spoil(valid, scene.fill) });
  return { failures, unreached, statuses };
}
