import { sql, type SQL } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import { z } from "zod";
import { withTenantTx } from "@/lib/db";
import { plus, THIS_MOMENT } from "@/lib/db/time";
import { enqueue, type JobKind } from "@/lib/jobs/job";
import { tenants } from "../tenants/table";

/** When what was deleted at that time is erased. The query must have the tenant's row. */
export function erasureTime(deletedAt: PgColumn): SQL<Date> {
  const retention = sql`make_interval(days => ${tenants.retentionDays})`;
  return plus(deletedAt, retention).mapWith(tenants.createdAt);
}

/** From then on it cannot be undone, whether or not the job has run. */
export function isDue(deletedAt: PgColumn): SQL<boolean> {
  return sql`((${erasureTime(deletedAt)} <= ${THIS_MOMENT}) is true)`;
}

export const IS_TENANT_DUE = sql<boolean>`(${tenants.erasureBeganAt} is not null or ${isDue(tenants.deletedAt)})`;

/** Erases whatever of its tenant's is due. Its `run` is in jobs.ts, so that queueing it imports no eraser. */
export const ERASE = {
  name: "erase",
  payload: z.null(),
  lane: "erasure",
  isOncePerTenant: true,
} satisfies JobKind;

export function queueErasure(tenantId: string): Promise<void> {
  return withTenantTx({ tenantId }, (tx) => enqueue(tx, ERASE, null));
}
