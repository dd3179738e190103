import { SetupError } from "@/lib/settings";
import { programOf, runNode, startNode } from "../launch/children";

type Step = [name: string, args: string[]];

/** Runs every check. Any files that are named are all that is linted and format-checked. */
export default async function check(files: string[]): Promise<void> {
  const targets = files.length > 0 ? files : ["."];
  const lint: Step = ["Lint", [programOf("eslint"), "--max-warnings", "0", ...targets]];
  const others: Step[] = [
    ["Tenancy", ["scripts/run.mjs", "audit-tenancy"]],
    ["Types", [programOf("typescript", "tsc")]],
    ["Format", [programOf("prettier"), "--check", "--log-level", "warn", ...targets]],
  ];
  await runNode("Making the routes' types", [programOf("next"), "typegen"]);
  const failed: string[] = [];
  async function runInTurn(steps: Step[]): Promise<void> {
    for (const [name, args] of steps) {
      const hasPassed = (await startNode(args)) === 0;
      console.log(`› ${name}: ${hasPassed ? "passed" : "failed"}`);
      if (!hasPassed) failed.push(name);
    }
  }
  // Lint takes about as long as the others together, so on two cores it gets one to itself.
  await Promise.all([runInTurn([lint]), runInTurn(others)]);
  if (failed.length > 0) throw new SetupError(`\nFailed: ${failed.join(", ")}.`);
}
