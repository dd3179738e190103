// The queue's own tables, which are the login's and outside RLS. No payload leaves this file.
import { z } from "zod";
import { assertMayWiden, assertWithinBinding } from "../binding/current";
import { pool } from "../db/pool";
import { decodeCursor, encodeCursor, type ListInput, type Page } from "../http/paging";
import { defineJob } from "./job";

export interface FailedJob {
  id: string;
  name: string;
  tenantId: string | null;
  attempts: number;
  lastError: string;
  /** Null once it has run out of attempts. */
  nextRunAt: Date | null;
}

export async function listFailedJobs({
  limit,
  cursor,
  q = "",
}: ListInput): Promise<Page<FailedJob>> {
  assertMayWiden("the queue of all tenants");
  const before = cursor ? decodeCursor("jobs", cursor) : null;
  const rows = await pool()<(Omit<FailedJob, "nextRunAt"> & { nextRunAt: string | null })[]>`
    select j.id::text, identifier as name, payload ->> 'tenantId' as "tenantId", attempts, last_error as "lastError",
      case when attempts < max_attempts then run_at end as "nextRunAt"
    from graphile_worker._private_jobs j join graphile_worker._private_tasks t on t.id = task_id
    where last_error is not null and (${before}::bigint is null or j.id < ${before})
      and strpos(lower(concat_ws(' ', identifier, last_error, payload ->> 'tenantId')), lower(${q})) > 0
    order by j.id desc limit ${limit + 1}`;
  const data = rows
    .slice(0, limit)
    .map((row) => ({ ...row, nextRunAt: row.nextRunAt ? new Date(row.nextRunAt) : null }));
  const last = rows.length > limit ? data.at(-1) : undefined;
  return { data, nextCursor: last ? encodeCursor("jobs", last.id) : null };
}

/** Runs a failed job now, with all its attempts again. False if there is none, or it is running. */
export async function retryJob(id: string): Promise<boolean> {
  assertMayWiden("the queue of all tenants");
  const retried = await pool()`
    select from graphile_worker.reschedule_jobs(
      array(select id from graphile_worker._private_jobs where id = ${id} and last_error is not null),
      run_at => now(), attempts => 0)`;
  return retried.length > 0;
}

/** By the same record as a standing worker's schedule, so that each due time is queued once among them all. */
export async function queueOnceFor(name: string, dueAt: Date): Promise<void> {
  await pool()`
    with claimed as (
      insert into graphile_worker._private_known_crontabs as known (identifier, known_since, last_execution)
      values (${name}, now(), ${dueAt.toISOString()})
      on conflict (identifier) do update set last_execution = excluded.last_execution
      where known.last_execution is null or known.last_execution < excluded.last_execution
      returning identifier
    )
    select graphile_worker.add_job(identifier) from claimed`;
}

export async function unlockJobsOf(workerPoolId: string): Promise<void> {
  await pool()`select graphile_worker.force_unlock_workers(array[${workerPoolId}])`;
}

export async function isJobImminent(): Promise<boolean> {
  const jobs = await pool()`
    select from graphile_worker._private_jobs
    where is_available and attempts = 0 and run_at between now() - interval '1 second' and now() + interval '2 seconds' limit 1`;
  return jobs.length > 0;
}

/** Whether a job for all tenants has a wave that is still to come. */
export async function hasWaveToCome(name: string): Promise<boolean> {
  const waves = await pool()`
    select from graphile_worker._private_jobs j join graphile_worker._private_tasks t on t.id = task_id
    where identifier = ${name} and job_queue_id is null and attempts < max_attempts
      and payload -> 'data' ->> 'after' is not null limit 1`;
  return waves.length > 0;
}

/** All of a tenant's jobs that are not running, since their payloads may hold its data. */
export async function dropJobsOf(tenantId: string): Promise<void> {
  assertWithinBinding(tenantId);
  await pool()`
    select from graphile_worker.complete_jobs(
      array(select id from graphile_worker._private_jobs where payload ->> 'tenantId' = ${tenantId}))`;
}

/** Frees the jobs and lanes whose locks were last renewed before `time`. Gives the database's own time. */
export async function freeLocksOlderThan(time: string): Promise<string> {
  const [{ now }] = await pool()<[{ now: string }]>`
    with jobs as (
      update graphile_worker._private_jobs
      set locked_at = null, locked_by = null, last_error = 'Its worker was lost.'
      where locked_at < ${time}::timestamptz
    ), lanes as (
      update graphile_worker._private_job_queues set locked_at = null, locked_by = null
      where locked_at < ${time}::timestamptz
    )
    select now()`;
  return now;
}

const LOCK_NOT_AVAILABLE = "55P03";

/**
 * Each look for a job locks every lane, so those that stand empty slow the workers down. A job that
 * is not yet committed may be using one, and would be lost with it: hence the lock on the table.
 * Writers queue behind that lock, so if it is not to be had at once, the next run will do.
 */
export async function dropEmptyLanes(): Promise<void> {
  const crowd = await pool()`select from graphile_worker._private_job_queues offset 200 limit 1`;
  if (crowd.length === 0) return;
  // In one message, so that a process that freezes cannot be left holding the lock.
  await pool()`
    set local lock_timeout = '20ms';
    lock table graphile_worker._private_job_queues in exclusive mode;
    delete from graphile_worker._private_job_queues lane where locked_at is null
      and not exists (select from graphile_worker._private_jobs where job_queue_id = lane.id)`
    .simple()
    .catch((error: { code?: string }) => {
      if (error.code !== LOCK_NOT_AVAILABLE) throw error as Error;
    });
}

export const tidyQueueJob = defineJob({
  name: "tidy_queue",
  payload: z.unknown(),
  schedule: "*/5 * * * *",
  async run() {
    // Where the app runs the jobs, no worker stands long enough to watch the locks (locks.ts).
    if (process.env.NEXT_RUNTIME)
      await freeLocksOlderThan(new Date(Date.now() - 15 * 60_000).toISOString());
    await dropEmptyLanes();
  },
});
