import type { z } from "zod";
import { afterCommit, type Tx } from "../db";
import { sendWithNext } from "../db/client";
import { decrypt, encrypt } from "../secrets";
import { runsJobsInRequests, wakeForNewJob } from "./wake";

/** What it takes to queue a job. */
export interface JobKind<Schema extends z.ZodType = z.ZodType> {
  name: string;
  payload: Schema;
  /** The queue is outside RLS, so a payload with users' data is encrypted. */
  isSealed?: true;
  /** A tenant's jobs of one lane run one at a time, so its backlog takes up only one worker. */
  lane?: string;
  /** Queueing it again replaces the tenant's job that is still waiting. */
  isOncePerTenant?: true;
}

export interface Job<Schema extends z.ZodType = z.ZodType> extends JobKind<Schema> {
  /** A crontab pattern, in UTC. */
  schedule?: string;
  /** It mostly waits for someone else's server, and so gets workers apart from the other jobs'. */
  waitsOnOthers?: true;
  /** All its runs wait for the same server, and so it gets a few workers that run nothing else. */
  hasOwnWorkers?: true;
  /** It may run more than once. `tenantId` is the tenant in whose scope it was queued. */
  run(payload: z.output<Schema>, tenantId: string | null): Promise<void>;
}

/** Thrown by a job that would only fail again. It is given up at once, and staff can still retry it. */
export class PermanentFailure extends Error {}

export function defineJob<Schema extends z.ZodType>(job: Job<Schema>): Job<Schema> {
  return job;
}

/** Queues a job in the open transaction, so it runs only if that commits. It costs no round trip. */
export async function enqueue<Schema extends z.ZodType>(
  _tx: Tx,
  job: JobKind<Schema>,
  payload: z.input<Schema>,
  runAt?: Date,
): Promise<void> {
  const data = job.isSealed ? encrypt(`job ${job.name}`, JSON.stringify(payload)) : payload;
  await sendWithNext("select bulkhead.enqueue_job($1, $2::json, $3, $4, $5)", [
    job.name,
    JSON.stringify(data),
    job.lane ?? null,
    job.isOncePerTenant ?? false,
    runAt?.toISOString() ?? null,
  ]);
  if (runsJobsInRequests()) afterCommit(wakeForNewJob);
}

export function openPayload(job: Job, data: unknown): unknown {
  if (!job.isSealed) return job.payload.parse(data);
  const json = decrypt(`job ${job.name}`, String(data));
  if (!json) throw new Error("This job was queued under another AUTH_SECRET.");
  return job.payload.parse(JSON.parse(json));
}
