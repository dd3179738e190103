import { EventEmitter } from "node:events";
import {
  Logger,
  parseCronItems,
  run,
  type ParsedCronItem,
  type Runner,
  type RunnerOptions,
  type Task,
  type WorkerEvents,
} from "graphile-worker";
import { z } from "zod";
import { withBinding } from "../binding/bind";
import { redis } from "../cache/redis";
import { assertLoginIsBound } from "../db/login-check";
import { leaveBinding } from "../db/privileged";
import { log, redactError, withLogContext } from "../log";
import { settings } from "../settings";
import { JOBS } from "./catalogue";
import { queueUrl, withConnections } from "./connections";
import { openPayload, PermanentFailure, type Job } from "./job";
import { keepLocked, watchForLostWorkers } from "./locks";
import { markDone, spendAttempts } from "./private-tables";

/** `bulkhead.enqueue_job` adds the tenant, so whoever queues a job cannot leave it out. */
const envelope = z.object({ tenantId: z.guid().nullish(), data: z.unknown().optional() });

/** Where requests carry the jobs, this starts inside the binding of whichever request woke it. */
function runBound(job: Job, data: unknown, tenantId: string | null): Promise<void> {
  const run = () => job.run(openPayload(job, data), tenantId);
  return leaveBinding("platform", () => (tenantId ? withBinding({ tenantId }, run) : run()));
}

function toTask(job: Job): Task {
  return (payload, helpers) => {
    const { tenantId = null, data } = envelope.parse(payload);
    return withLogContext({ job: job.name, tenantId }, async () => {
      const stopRenewing = keepLocked(helpers);
      try {
        await runBound(job, data, tenantId);
      } catch (error) {
        const isPermanent = error instanceof PermanentFailure;
        log().error(
          { error },
          `job failed, and ${isPermanent ? "was given up" : "will be retried"}`,
        );
        if (isPermanent) await spendAttempts(helpers);
        // The queue stores this message, so it too must be free of users' data.
        // eslint-disable-next-line preserve-caught-error
        throw new Error(String(redactError(error).message));
      } finally {
        stopRenewing();
      }
      await markDone(helpers);
    });
  };
}

/** Its routine lines are one for each job, which is more than an operator wants. */
export const workerLogger = new Logger(() => (level, message) => {
  // Workers that mostly wait need few connections, which it warns of.
  const matters = ["error", "warning"].includes(level) && !message.includes("maxPoolSize");
  log()[matters ? "warn" : "debug"](message);
});

export function runnerOptions(jobs: Job[]): RunnerOptions {
  return {
    connectionString: queueUrl(),
    noHandleSignals: true,
    // Its statement names would clash wherever connections share a session, as on PGlite.
    noPreparedStatements: true,
    logger: workerLogger,
    taskList: Object.fromEntries(jobs.map((job) => [job.name, toTask(job)])),
  };
}

export function cronItemsOf(jobs: Job[]): ParsedCronItem[] {
  return parseCronItems(
    jobs.flatMap(({ name, schedule }) => (schedule ? [{ task: name, match: schedule }] : [])),
  );
}

/**
 * Nothing announces a job whose time has come, so one idle worker is sent to look twice a second.
 * Left to poll by themselves, they would all ask. The database hands each scheduled time to one process.
 */
async function runJobs(jobs: Job[], concurrency: number, maxPoolSize: number): Promise<Runner> {
  const events = new EventEmitter() as WorkerEvents;
  events.once("pool:create", ({ workerPool }) => {
    const timer = setInterval(() => workerPool.nudge(1), 500).unref();
    // Not at its release: a nudge throws at a worker that is finishing its last job.
    events.once("pool:gracefulShutdown", () => clearInterval(timer));
  });
  const [options, close] = await withConnections(runnerOptions(jobs), maxPoolSize);
  const runner = await run({
    ...options,
    concurrency,
    events,
    pollInterval: 20_000,
    parsedCronItems: cronItemsOf(jobs),
  });
  void runner.promise.then(close, close);
  return runner;
}

export async function startWorker(
  jobs: Job[] = JOBS,
): Promise<Pick<Runner, "addJob" | "stop" | "promise">> {
  redis();
  await assertLoginIsBound();
  const busy = Math.min(8, settings().DATABASE_POOL_SIZE);
  // Each pool has one more connection, for LISTEN.
  const main = await runJobs(
    jobs.filter((job) => !job.waitsOnOthers && !job.hasOwnWorkers),
    busy,
    busy + 1,
  );
  main.events.once("stop", watchForLostWorkers());
  const runners = [main];
  const waiting = jobs.filter((job) => job.waitsOnOthers && !job.hasOwnWorkers);
  if (waiting.length > 0) runners.push(await runJobs(waiting, busy * 8, Math.min(busy, 2) + 1));
  for (const job of jobs.filter((job) => job.hasOwnWorkers))
    runners.push(await runJobs([job], busy, 2));
  return {
    addJob: main.addJob,
    stop: async () => void (await Promise.all(runners.map((runner) => runner.stop()))),
    promise: Promise.race(runners.map(({ promise }) => promise)),
  };
}
