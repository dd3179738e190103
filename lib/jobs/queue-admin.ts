// Looking after the queue, through graphile-worker's public view and functions.
import { z } from "zod";
import { assertMayWiden } from "../binding/current";
import { pool } from "../db/pool";
import { defineJob } from "./job";
import { dropEmptyLanes, freeLocksOlderThan } from "./private-tables";

export {
  dropEmptyLanes,
  dropJobsOf,
  freeLocksOlderThan,
  hasWaveToCome,
  listFailedJobs,
  queueOnceFor,
  type FailedJob,
} from "./private-tables";

/** Runs a failed job now, with all its attempts again. False if there is none, or it is running. */
export async function retryJob(id: string): Promise<boolean> {
  assertMayWiden("the queue of all tenants");
  const retried = await pool()`
    select from graphile_worker.reschedule_jobs(
      array(select id from graphile_worker.jobs where id = ${id} and last_error is not null),
      run_at => now(), attempts => 0)`;
  return retried.length > 0;
}

export async function unlockJobsOf(workerPoolId: string): Promise<void> {
  await pool()`select graphile_worker.force_unlock_workers(array[${workerPoolId}])`;
}

export async function isJobImminent(): Promise<boolean> {
  const jobs = await pool()`
    select from graphile_worker.jobs
    where locked_at is null and attempts = 0 and run_at between now() - interval '1 second' and now() + interval '2 seconds' limit 1`;
  return jobs.length > 0;
}

export async function isJobDue(name: string): Promise<boolean> {
  const jobs = await pool()`
    select from graphile_worker.jobs
    where task_identifier = ${name} and locked_at is null and attempts < max_attempts and run_at <= now() limit 1`;
  return jobs.length > 0;
}

/** Staff have had a month to retry them, and their payloads may hold users' data. */
async function dropGivenUpJobs(): Promise<void> {
  await pool()`
    select from graphile_worker.complete_jobs(array(
      select id from graphile_worker.jobs
      where attempts >= max_attempts and run_at < now() - interval '30 days'))`;
}

export const tidyQueueJob = defineJob({
  name: "tidy_queue",
  payload: z.unknown(),
  schedule: "*/5 * * * *",
  async run() {
    // Where the app runs the jobs, no worker stands long enough to watch the locks (locks.ts).
    if (process.env.NEXT_RUNTIME)
      await freeLocksOlderThan(new Date(Date.now() - 15 * 60_000).toISOString());
    await dropGivenUpJobs();
    await dropEmptyLanes();
  },
});
