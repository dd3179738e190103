// A page's binding rests on React's server renderer, so it is tried in a running app.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { DEMO_PASSWORD } from "@/scripts/seed/demo-data";
import { lendPackages } from "@/scripts/testing/lend-packages";
import { newDataDir, startServer } from "../support/commands";
import { CREATE, must, scratchFolder } from "./projects";

const project = path.join(scratchFolder(), "app");

const PAGE = `
import { readAsTenant } from "@/lib/db";
import { users } from "@/lib/features/users/table";
import { workspaceRoutes } from "@/lib/features/workspaces/routes";
import { load } from "@/lib/http/load";

async function People({ tenantId }) {
  await new Promise((resolve) => setTimeout(resolve, 20));
  const count = readAsTenant({ tenantId }, (tx) => tx.$count(users));
  return <p id="outcome">{await count.then(() => "done", (error) => error.message)}</p>;
}

export default async function Page({ searchParams }) {
  const { tenant, id } = await searchParams;
  if (tenant) await load(workspaceRoutes.list, { tenant });
  return <People tenantId={id} />;
}`;

test("a page has no tenant until it loads a route, and then only its caller's", async () => {
  await must(".", "node", CREATE, project);
  lendPackages(project);
  fs.mkdirSync(path.join(project, "app/probe"));
  fs.writeFileSync(path.join(project, "app/probe/page.jsx"), PAGE);
  const { client, PORT } = await startServer("dev", { DATA_DIR: newDataDir() }, project);

  async function signIn(email: string) {
    const credentials = { email, password: DEMO_PASSWORD };
    const { token } = (await client().post("/api/v1/auth/token", credentials)).body;
    const headers = { authorization: `Bearer ${token}` };
    return { headers, ...(await client(headers).get("/api/v1/me")).body.tenant };
  }
  const [own, other] = [
    await signIn("admin@harbour.example"),
    await signIn("admin@summit.example"),
  ];
  async function outcomeOf(query: string, { headers } = own) {
    const page = await fetch(`http://127.0.0.1:${PORT}/probe?${query}`, { headers });
    return /id="outcome">(.*?)</.exec(await page.text())?.[1];
  }

  expect(await outcomeOf(`id=${own.id}`)).toContain("this work has no tenant");
  expect(
    await Promise.all([
      outcomeOf(`tenant=${own.slug}&id=${other.id}`),
      outcomeOf(`tenant=${other.slug}&id=${other.id}`, other),
      outcomeOf(`tenant=${own.slug}&id=${own.id}`),
    ]),
  ).toEqual([expect.stringContaining(`bound to tenant ${own.id}`), "done", "done"]);
});
