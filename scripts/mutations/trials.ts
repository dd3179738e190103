// Breaks each thing in turn, and says which test noticed.
import type { Sql } from "postgres";
import type { GateMutation } from "./gate-mutations";
import type { PolicyMutation } from "./policy-mutations";
import { turnOn } from "./switch";
import type { Outcome, Tester } from "./tester";

export interface Verdict {
  name: string;
  caughtBy: string | undefined;
}

/** They act under each role, in one suite for each table. The audit, which compares text, is not asked. */
export const POLICY_TESTS = ["tests/contract/tables.test.ts", "lib/db/policies.test.ts"];

export async function* tryPolicies(
  tester: Tester,
  mutations: PolicyMutation[],
): AsyncGenerator<Verdict> {
  const outcomes: Outcome[] = [];
  const catcherOf = (name: string) => outcomes.find(({ caught }) => caught?.includes(name))?.name;
  for (const file of POLICY_TESTS) {
    const policyMutations = mutations.filter(({ name }) => !catcherOf(name));
    if (policyMutations.length > 0)
      outcomes.push(...(await tester.pass(file, { policyMutations })));
  }
  for (const { name } of mutations) yield { name, caughtBy: catcherOf(name) };
}

async function firstFailure(tester: Tester, tests: Outcome[]): Promise<Outcome | undefined> {
  for (const file of new Set(tests.map((test) => test.file))) {
    const testIds = tests.filter((test) => test.file === file).map(({ id }) => id);
    const failed = (await tester.run(file, { testIds })).find(
      ({ failure }) => failure !== undefined && !failure.includes("timed out"),
    );
    if (failed) return failed;
  }
  return undefined;
}

/** `unbroken` says which steps refused a request in which test. No other test could miss that step. */
export async function* tryGate(
  tester: Tester,
  superuser: Sql,
  mutations: GateMutation[],
  unbroken: Outcome[],
): AsyncGenerator<Verdict> {
  const passedAlone = new Set<string>();
  for (const { id, name, testedIn } of mutations) {
    const tests = unbroken.filter(({ file, refusals }) =>
      testedIn ? file === testedIn : refusals?.includes(id),
    );
    turnOn(id);
    await superuser.unsafe(`create role ${id}`);
    const failed = await firstFailure(tester, tests);
    turnOn("");
    await superuser.unsafe(`drop role ${id}`);

    // It must not have failed merely for being run without the rest of its file.
    if (failed && !passedAlone.has(failed.id)) {
      await tester.pass(failed.file, { testIds: [failed.id] });
      passedAlone.add(failed.id);
    }
    yield { name, caughtBy: failed?.name };
  }
}
