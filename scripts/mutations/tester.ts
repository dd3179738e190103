// One Vitest for the whole command.
import path from "node:path";
import { createVitest, type TestCase } from "vitest/node";
import { SetupError } from "@/lib/settings";
import { onExit } from "../launch/lifetime";
import type { PolicyMutation } from "./policy-mutations";

// What the command and each-test.ts tell each other.
declare module "vitest" {
  interface ProvidedContext {
    policyMutations: PolicyMutation[];
  }
  interface TaskMeta {
    /** The names of the policy mutations under which this test failed. */
    caught?: string[];
    /** The ids of the gate's steps that refused a request in this test. */
    refusals?: string[];
  }
}

/** A test as it ended in one run. */
export interface Outcome extends ReturnType<TestCase["meta"]> {
  id: string;
  file: string;
  name: string;
  failure?: string;
}

interface Selection {
  testIds?: string[];
  policyMutations?: PolicyMutation[];
}

export interface Tester {
  /** Stops at the first failure. */
  run(file: string, selection?: Selection): Promise<Outcome[]>;
  /** Throws unless there are tests, and all pass. */
  pass(file: string, selection?: Selection): Promise<Outcome[]>;
}

export async function startTester(): Promise<Tester> {
  const vitest = await createVitest("test", {
    watch: false,
    bail: 1,
    reporters: [{}],
    silent: true,
  });
  onExit(() => vitest.close());
  await vitest.standalone();
  const project = vitest.getRootProject();
  project.config.setupFiles.push(path.resolve("scripts/mutations/each-test.ts"));

  const run: Tester["run"] = async (file, { testIds, policyMutations = [] } = {}) => {
    project.provide("policyMutations", policyMutations);
    const specification = project.createSpecification(path.resolve(file), { testIds });
    await vitest.runTestSpecifications([specification]);
    const ran = specification.testModule;
    const [problem] = [ran ?? [], ...(ran?.children.allSuites() ?? [])]
      .flat()
      .flatMap((suite) => suite.errors());
    if (!ran || problem) throw new SetupError(`${file} could not be run: ${problem?.message}`);
    return [...ran.children.allTests()]
      .filter((test) => ["passed", "failed"].includes(test.result().state))
      .map((test) => ({
        ...test.meta(),
        id: test.id,
        file,
        name: `${file} > ${test.fullName}`,
        failure: test.result().errors?.[0]?.message,
      }));
  };

  const pass: Tester["pass"] = async (file, selection) => {
    const outcomes = await run(file, selection);
    const failed = outcomes.find(({ failure }) => failure !== undefined);
    if (failed)
      throw new SetupError(`With nothing broken, ${failed.name} fails: ${failed.failure}`);
    if (outcomes.length === 0) throw new SetupError(`No test ran in ${file}.`);
    return outcomes;
  };
  return { run, pass };
}
