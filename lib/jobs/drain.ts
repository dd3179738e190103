// Running the jobs where no worker stands: after a request, or from the cron route.
import { EventEmitter } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { runOnce, type ParsedCronItem, type WorkerEvents } from "graphile-worker";
import { prepareFirstUse } from "../db/first-use";
import { processWide } from "../process-wide";
import { settings } from "../settings";
import { JOBS } from "./catalogue";
import { withConnections } from "./connections";
import type { Job } from "./job";
import { isJobDue, isJobImminent, queueOnceFor, unlockJobsOf } from "./queue-admin";
import { cronItemsOf, runnerOptions } from "./worker";

const MINUTE = 60_000;
const LOOK_BACK_MINUTES = 32 * 24 * 60;

export function lastDueTime({ match }: ParsedCronItem, now: number): Date | undefined {
  for (let minutes = 0; minutes < LOOK_BACK_MINUTES; minutes++) {
    const at = new Date((Math.floor(now / MINUTE) - minutes) * MINUTE);
    const digest = {
      min: at.getUTCMinutes(),
      hour: at.getUTCHours(),
      date: at.getUTCDate(),
      month: at.getUTCMonth() + 1,
      dow: at.getUTCDay(),
    };
    if (match(digest)) return at;
  }
  return undefined;
}

/** However many of its times have passed since the last look, a scheduled job runs once. */
export async function queueDueJobs(): Promise<void> {
  await prepareFirstUse();
  for (const item of cronItemsOf(JOBS)) {
    const dueAt = lastDueTime(item, Date.now());
    if (dueAt) await queueOnceFor(item.task, dueAt);
  }
}

/** At the deadline it takes no new job, and soon after it hands back what is still running, so that the host's own limit leaves no job locked. */
async function runUntil(kinds: Job[], deadline: number, graceSeconds: number): Promise<void> {
  const events = new EventEmitter() as WorkerEvents;
  const [left, why] = [deadline - Date.now(), "The request's time was up."];
  const ended = new AbortController();
  const after = (ms: number) => sleep(Math.max(ms, 0), undefined, { signal: ended.signal });
  let poolId = "";
  events.on("pool:create", ({ workerPool }) => {
    poolId = workerPool.id;
    after(left)
      .then(() => workerPool.gracefulShutdown(why))
      .catch(() => undefined);
  });
  const timeIsUp = after(left + graceSeconds * 1000).then(() => Promise.reject(new Error(why)));
  timeIsUp.catch(() => undefined);
  const jobs = kinds.map((job): Job => ({
    ...job,
    run: (...args) => Promise.race([job.run(...args), timeIsUp]),
  }));

  // A job may hold a connection while it waits for another service, and requests need one too.
  const concurrency = Math.min(Math.max(settings().DATABASE_POOL_SIZE - 1, 1), 4);
  const [options, close] = await withConnections(runnerOptions(jobs), 1);
  await runOnce({ ...options, events, concurrency }).finally(() => {
    ended.abort();
    return close();
  });
  // After a shutdown, the runner closes its connection before it has recorded its last jobs' ends.
  if (Date.now() >= deadline) await unlockJobsOf(poolId);
}

/** A second call by the same name joins the first, and has it look once more. */
function drainAs(name: string, deadline: number, look: () => Promise<void>): Promise<void> {
  const state = processWide(
    `drain.${name}`,
    (): { running?: Promise<void>; isWanted?: boolean } => ({}),
  );
  state.isWanted = true;
  return (state.running ??= (async () => {
    try {
      while (state.isWanted) {
        state.isWanted = false;
        await look();
        if (Date.now() >= deadline) return;
      }
    } finally {
      state.running = undefined;
    }
  })());
}

/** Runs jobs until none is due. */
export async function drainJobs(seconds: number, graceSeconds = 10): Promise<void> {
  const deadline = Date.now() + seconds * 1000;
  await prepareFirstUse();
  const run = (kinds: Job[]) => runUntil(kinds, deadline, graceSeconds);
  const drainApart = () =>
    Promise.all(
      JOBS.filter((job) => job.hasOwnWorkers).map((job) =>
        drainAs(job.name, deadline, async () => {
          if (Date.now() < deadline && (await isJobDue(job.name))) await run([job]);
        }),
      ),
    );
  const drainRest = () =>
    drainAs("rest", deadline, () => run(JOBS.filter((job) => !job.hasOwnWorkers)));
  // The second look is for what the other jobs have queued.
  await Promise.all([drainApart(), drainRest().then(drainApart)]);
}

/** For the cron route, which may be the only caller for a day. It also stays for jobs that are spaced out. */
export async function drainPatiently(seconds: number): Promise<void> {
  const deadline = Date.now() + seconds * 1000;
  do {
    await drainJobs((deadline - Date.now()) / 1000);
  } while ((await isJobImminent()) && (await sleep(1000, Date.now() + 1000 < deadline)));
}
