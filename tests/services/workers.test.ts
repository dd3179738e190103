import type { ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { startWorkerProcess } from "../support/commands";
import { emptyDatabase } from "../support/database";
import { prepareDeployment } from "../support/deployment";
import { startReceiver } from "../support/receiver";
import { startPgBouncer } from "../support/services";

/** Workers behind PgBouncer. A job whose name starts with "held" runs until it is let go. */
async function setUp() {
  const [pooled, database] = [await startPgBouncer(), await emptyDatabase()];
  const { settings, owner } = await prepareDeployment(database, {
    DATABASE_URL: pooled(database.appUrl),
    DATABASE_PREPARE: "off",
  });
  const running = new Map<string, ServerResponse>();
  const receiver = await startReceiver((response, { url }) =>
    url.startsWith("/held") ? running.set(url.slice(1), response) : response.end(),
  );
  onTestFinished(receiver.close);
  return {
    owner,
    startWorker: () => startWorkerProcess(settings, receiver.url),
    queue: (name: string, lane: string) =>
      owner`select graphile_worker.add_job('report', json_build_object('data', ${name}::text), ${lane})`,
    /** The process of each run so far. */
    runsOf: (name: string) =>
      receiver.received.filter(({ url }) => url === `/${name}`).map(({ body }) => Number(body)),
    letGo: (name: string) => running.get(name)!.end(),
    jobsLeft: () => owner`select from graphile_worker.jobs where task_identifier = 'report'`,
  };
}

test("a killed worker's job and lane are taken over, and a live worker's are not", async () => {
  const { owner, startWorker, queue, runsOf, letGo, jobsLeft } = await setUp();
  const killed = await startWorker();
  await queue("held-by-killed", "first");
  await expect.poll(() => runsOf("held-by-killed")).toHaveLength(1);
  await killed.stop("SIGKILL");

  const pids = (await Promise.all([startWorker(), startWorker()])).map(({ child }) => child.pid);
  await queue("held-by-live", "second");
  await expect.poll(() => runsOf("held-by-live")).toHaveLength(1);
  await queue("behind-killed", "first");
  await queue("behind-live", "second");
  // As after an hour's outage: the live worker's locks are as old as the dead one's.
  for (const table of ["_private_jobs", "_private_job_queues"]) {
    await owner`update graphile_worker.${owner(table)} set locked_at = locked_at - interval '1 hour'`;
  }

  await expect.poll(() => runsOf("held-by-killed"), { timeout: 120_000 }).toHaveLength(2);
  expect(pids).toContain(runsOf("held-by-killed")[1]);
  expect(runsOf("behind-killed")).toEqual([]);
  letGo("held-by-killed");
  await expect.poll(() => runsOf("behind-killed")).toHaveLength(1);

  expect(runsOf("behind-live")).toEqual([]);
  letGo("held-by-live");
  await expect.poll(jobsLeft).toEqual([]);
  expect([runsOf("held-by-live").length, runsOf("behind-live").length]).toEqual([1, 1]);
}, 240_000);

test("a worker that is told to stop finishes its job first", async () => {
  const { startWorker, queue, runsOf, letGo, jobsLeft } = await setUp();
  const worker = await startWorker();
  await queue("held", "lane");
  await expect.poll(() => runsOf("held")).toHaveLength(1);

  const ended = worker.stop("SIGTERM");
  // Longer than the time between its looks for new jobs.
  await sleep(1500);
  letGo("held");
  expect((await ended).code).toBe(143);
  expect(await jobsLeft()).toEqual([]);
});
