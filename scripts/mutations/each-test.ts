// Runs after each test, inside Vitest. A table's test that has passed is run again under each
// mutation of that table, which takes milliseconds, where a new run of its file would take seconds.
import { setMaxListeners } from "node:events";
import { afterAll, afterEach, inject, TestRunner, type RunnerTestCase } from "vitest";
import { connect } from "@/lib/db/connect";
import type { PolicyMutation } from "./policy-mutations";
import { takeRefusals } from "./switch";

const superuser = connect(process.env.TEST_SUPERUSER_URL ?? "", { max: 1, onnotice: false });
afterAll(() => superuser.end());

const uncaught = new Set(inject("policyMutations"));

/** Only a failed expectation counts: not a time-out, and not a fixture that could not be made. */
async function failsUnder(test: () => unknown, { apply, undo }: PolicyMutation): Promise<boolean> {
  await superuser.unsafe(apply);
  try {
    await test();
    return false;
  } catch (error) {
    return error instanceof Error && error.name === "AssertionError";
  } finally {
    await superuser.unsafe(undo);
  }
}

async function caughtBy(task: RunnerTestCase): Promise<string[]> {
  const [test, table] = [TestRunner.getTestFn(task), task.suite?.name.replaceAll("'", "")];
  // Each run of a test listens for its cancellation.
  setMaxListeners(0, task.context.signal);
  const caught = [];
  for (const mutation of uncaught) {
    if (mutation.table !== table || !(await failsUnder(test, mutation))) continue;
    // It passes again, so it failed for the mutation, and not for being run twice.
    await test();
    uncaught.delete(mutation);
    caught.push(mutation.name);
  }
  return caught;
}

afterEach(async ({ task }) => {
  if (process.env.MUTATIONS_DIR) task.meta.refusals = takeRefusals();
  if (task.result?.state === "pass") task.meta.caught = await caughtBy(task);
});
