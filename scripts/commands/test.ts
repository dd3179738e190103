import { parseArgs } from "node:util";
import { SetupError } from "@/lib/settings";
import { programOf, startNode } from "../launch/children";
import { ensureBrowser, ensurePostgres } from "../testing/install";
import { buildForTests, forgetSettings, logOf, startTestServer } from "../testing/test-server";

const SUITES: Record<string, () => string[]> = {
  server: () => [programOf("vitest"), "run"],
  browser: () => [programOf("@playwright/test", "playwright"), "test"],
};

async function runSuite(name: string, command: string[]): Promise<void> {
  await startTestServer(name);
  if ((await startNode(command)) !== 0)
    throw new SetupError(`The ${name} tests failed. The app's log is ${logOf(name)}.`);
}

/** `npm test -- [--only server|browser] [--no-build] [part of a file name…]`. With CITUS_URL, on that cluster. */
export default async function test(args: string[]): Promise<void> {
  const { values, positionals: filters } = parseArgs({
    args,
    allowPositionals: true,
    options: { only: { type: "string" }, "no-build": { type: "boolean" } },
  });
  const { only } = values;
  const suite = only ? SUITES[only] : undefined;
  if (only && !suite) throw new SetupError("--only takes `server` or `browser`.");

  forgetSettings();
  ensurePostgres();
  if (only !== "server") process.env.TEST_BROWSER = ensureBrowser();
  if (!values["no-build"]) await buildForTests();
  if (only && suite) return runSuite(only, [...suite(), ...filters]);

  // Side by side, each with an app and a database of its own.
  const names = Object.keys(SUITES);
  const run = (name: string) =>
    startNode(["scripts/run.mjs", "test", "--no-build", "--only", name, ...filters]);
  const running = [];
  for (const name of names) {
    running.push(run(name));
    // On one cluster they take turns: both would copy the same roles to its nodes.
    if (process.env.CITUS_URL) await running.at(-1);
  }
  const codes = await Promise.all(running);
  const failed = names.filter((_, index) => codes[index] !== 0);
  if (failed.length > 0) throw new SetupError(`The ${failed.join(" and ")} tests failed.`);
}
