import { parseArgs } from "node:util";
import { SetupError } from "@/lib/settings";
import { programOf, startNode } from "../launch/children";
import { ensureBrowser, ensurePostgres } from "../testing/install";
import { buildForTests, forgetSettings, logOf, startTestServer } from "../testing/test-server";

const vitest = () => [programOf("vitest"), "run"];

/** The server's tests that start commands. A whole run has them follow the browser's, which end first. */
const OF_COMMANDS = ["tests/launcher/", "tests/adopt/"];

const SUITES: Record<string, () => string[]> = {
  server: vitest,
  commands: () => [...vitest(), ...OF_COMMANDS],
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

  const failed: string[] = [];
  async function run(name: string, more = filters): Promise<void> {
    const command = ["scripts/run.mjs", "test", "--no-build", "--only", name, "--", ...more];
    if ((await startNode(command)) !== 0) failed.push(name);
  }
  // Side by side, each with an app and a database of its own.
  if (process.env.CITUS_URL) {
    // On one cluster they take turns: both would copy the same roles to its nodes.
    await run("server");
    await run("browser");
  } else if (filters.length > 0) {
    await Promise.all([run("server"), run("browser")]);
  } else {
    const others = OF_COMMANDS.map((folder) => `--exclude=${folder}**`);
    await Promise.all([run("server", others), run("browser").then(() => run("commands"))]);
  }
  if (failed.length > 0) throw new SetupError(`The ${failed.join(" and ")} tests failed.`);
}
