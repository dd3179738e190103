import { and, asc, eq, gt, type SQL } from "drizzle-orm";
import { z } from "zod";
import { withTenantTx } from "../db";
import { leaveBinding, withSystemTx } from "../db/privileged";
import { tenants } from "../features/tenants/table";
import { NIL_UUID } from "../uuid";
import { defineJob, enqueue, type Job } from "./job";
import { dropEmptyLanes, hasWaveToCome } from "./queue-admin";

interface TenantJob {
  name: string;
  /** A crontab pattern, in UTC. */
  schedule: string;
  /** For tidying up: it also runs for tenants that are inactive, suspended or deleted. */
  isForEveryStatus?: true;
  run(tenantId: string): Promise<void>;
}

export const WAVE = 200;

/**
 * Runs on a schedule for each active tenant. Each tenant gets a job of its own, in a lane of its
 * own, so that one that fails or is slow holds up no other. One that is still waiting is not doubled.
 */
export function defineTenantJob(definition: TenantJob): Job {
  const { name, schedule, isForEveryStatus } = definition;
  const isIncluded = isForEveryStatus ? undefined : eq(tenants.status, "ACTIVE");
  const job: Job = defineJob({
    name,
    schedule,
    payload: z.object({ after: z.guid().optional() }).nullish(),
    lane: "scheduled",
    isOncePerTenant: true,
    // The scheduler queues it with no tenant, and that run queues the rest.
    run: (wave, tenantId) =>
      tenantId
        ? definition.run(tenantId)
        : leaveBinding("platform", () => queueWave(job, isIncluded, wave?.after)),
  });
  return job;
}

/**
 * The next wave is a job behind this one's. So other jobs get their turn in between, and there are
 * never many lanes, each of which slows every worker.
 */
async function queueWave(
  job: Job,
  isIncluded: SQL | undefined,
  after: string | undefined,
): Promise<void> {
  // A round that outlasts its period must not be joined by ever more.
  if (!after && (await hasWaveToCome(job.name))) return;
  await dropEmptyLanes();
  await withSystemTx(async (tx) => {
    const wave = await tx
      .select({ tenantId: tenants.id })
      .from(tenants)
      .where(and(isIncluded, gt(tenants.id, after ?? NIL_UUID)))
      .orderBy(asc(tenants.id))
      .limit(WAVE);
    await Promise.all(wave.map((tenant) => withTenantTx(tenant, (tx) => enqueue(tx, job, null))));
    if (wave.length === WAVE) await enqueue(tx, job, { after: wave.at(-1)?.tenantId });
  });
}
