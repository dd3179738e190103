// Seeded bad input for every operation in /api/openapi.json. See docs/testing.md.
import { createHash } from "node:crypto";
import { afterAll, beforeAll, expect, test } from "vitest";
import { startFencedApp } from "../bad-input/app";
import { described, handlers } from "../bad-input/description";
import { forWholeFile } from "../support/commands";

const SEED = process.env.BAD_INPUT_SEED ?? "1";
const ROUNDS = Number(process.env.BAD_INPUT_ROUNDS ?? 1);

/** One for each handler, so that a new route changes no other's input. */
const seedOf = (label: string) =>
  createHash("sha256").update(`${SEED} ${label}`).digest().readInt32BE();

let app: Awaited<ReturnType<typeof startFencedApp>>;
beforeAll(() => forWholeFile(async () => (app = await startFencedApp())));

const tried: string[] = [];
const counts: Record<string, number> = {};
afterAll(async () => {
  console.log(`Seed ${SEED}: ${tried.length} operations. Answers:`, counts);
  await app?.close();
});

test.each(handlers.map((forms) => [forms[0].label, forms] as const))(
  "%s answers no bad input with a 500",
  async (label, forms) => {
    const logged = app.errorsLogged().length;
    const { failures, unreached, statuses } = await app.probe(forms, seedOf(label), ROUNDS);
    tried.push(...forms.map((form) => form.label));
    for (const status of statuses) counts[status] = (counts[status] ?? 0) + 1;

    expect({ failures, unreached, logged: app.errorsLogged().slice(logged) }).toEqual({
      failures: [],
      unreached: [],
      logged: [],
    });
  },
  ROUNDS * 120_000,
);

test("every operation was tried", () => {
  expect(tried.toSorted()).toEqual(described.map(({ label }) => label).toSorted());
  expect(tried).toContain("GET /api/v1/workspaces");
});

test("no job fails on what was stored", async () => {
  const jobs = () => app.owner`select task_identifier, last_error from graphile_worker.jobs
    where (run_at <= now() or last_error is not null) and task_identifier <> 'of_no_worker'`;
  await expect.poll(async () => [...(await jobs())]).toEqual([]);
  expect(app.errorsLogged()).toEqual([]);
});
