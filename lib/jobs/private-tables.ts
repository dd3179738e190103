// All that graphile-worker's public view and functions cannot do: they show no payload, renew no lock,
// and touch no running job. Any version may change these tables, so package.json pins it exactly.
// They are the login's, and outside RLS. No payload leaves this file.
import type { JobHelpers } from "graphile-worker";
import { assertMayWiden, assertWithinBinding } from "../binding/current";
import { pool } from "../db/pool";
import { decodeCursor, encodeCursor, type ListInput, type Page } from "../http/paging";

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

export async function renewLocks(helpers: JobHelpers): Promise<void> {
  await helpers.query(
    `with job as (
        update graphile_worker._private_jobs set locked_at = now()
        where id = $1 and locked_by = $2 returning job_queue_id
      )
      update graphile_worker._private_job_queues set locked_at = now()
      where id = (select job_queue_id from job) and locked_by = $2`,
    [helpers.job.id, helpers.job.locked_by],
  );
}

/**
 * graphile-worker does this too, but does not wait for it. So its next look would find the lane
 * still locked, and a worker that is stopping would leave its last job to be run again.
 */
export async function markDone(helpers: JobHelpers): Promise<void> {
  await helpers.query(
    `with job as (delete from graphile_worker._private_jobs where id = $1 returning job_queue_id)
    update graphile_worker._private_job_queues set locked_at = null, locked_by = null
    where id = (select job_queue_id from job) and locked_by = $2`,
    [helpers.job.id, helpers.job.locked_by],
  );
}

/** For a running job: the failure that is about to be recorded will be its last. */
export async function spendAttempts(helpers: JobHelpers): Promise<void> {
  await helpers.query(
    "update graphile_worker._private_jobs set attempts = max_attempts where id = $1 and locked_by = $2",
    [helpers.job.id, helpers.job.locked_by],
  );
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
