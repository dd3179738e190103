import { parseArgs } from "node:util";
import { programOf, runNode } from "../launch/children";
import { ensurePostgres } from "../testing/install";
import { buildForTests, forgetSettings, startTestServer } from "../testing/test-server";

/** The tests in tests/releases, which hold today's code to each recorded release. */
export default async function testReleases(args: string[]): Promise<void> {
  const { values, positionals: filters } = parseArgs({
    args,
    allowPositionals: true,
    options: { "no-build": { type: "boolean" } },
  });
  forgetSettings();
  ensurePostgres();
  if (!values["no-build"]) await buildForTests();
  await startTestServer("releases");
  await runNode("A test", [programOf("vitest"), "run", "--mode", "releases", ...filters]);
}
