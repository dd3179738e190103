// An archive holds people's data, so none of it stays once its import has ended.
import { and, eq, inArray, lt, notExists, sql } from "drizzle-orm";
import { z } from "zod";
import { withCustodianTx, withSystemTx } from "@/lib/db/privileged";
import { defineJob } from "@/lib/jobs/job";
import { holdObjects, store, UPLOAD_HOURS } from "@/lib/storage/objects";
import { tenants } from "../tenants/table";
import { tenantImports, UNFINISHED, type ImportRow } from "./table";
import { archiveOf } from "./upload";

const KEPT_HOURS = 7 * 24;
const ABANDONED = `It was given up after ${UPLOAD_HOURS} hours in which nothing happened.`;

/** Removes the files that an attempt has stored for a tenant which then never came to be. */
export async function removeStrayFiles(tenantId: string | null): Promise<void> {
  if (!tenantId) return;
  await withCustodianTx(tenantId, async (tx) => {
    if (await tx.$count(tenants)) return;
    // Waits for any import of this id that is under way.
    await holdObjects(tx, tenantId);
    if (!(await tx.$count(tenants))) await (await store()).removeTenant(tenantId);
  });
}

export async function clearUp({
  id,
  plannedId,
}: Pick<ImportRow, "id" | "plannedId">): Promise<void> {
  await (await store()).remove(archiveOf(id));
  await removeStrayFiles(plannedId);
}

const isIdleFor = (hours: number) =>
  lt(tenantImports.updatedAt, sql`now() - make_interval(hours => ${hours})`);

/** A row has its tenant's slug, and a file's name that is likely to. */
function forgetErased(): Promise<unknown> {
  return withSystemTx((tx) => {
    const itsTenant = tx
      .select({ id: tenants.id })
      .from(tenants)
      .where(eq(tenants.id, tenantImports.importedId));
    return tx
      .delete(tenantImports)
      .where(and(eq(tenantImports.status, "IMPORTED"), notExists(itsTenant)));
  });
}

/** It clears up after those that have ended too, since an upload's URL works on after its import. */
export const sweepImportsJob = defineJob({
  name: "sweep_tenant_imports",
  payload: z.unknown(),
  schedule: "50 * * * *",
  async run() {
    const idle = await withSystemTx(async (tx) => {
      await tx
        .update(tenantImports)
        .set({
          status: "FAILED",
          error: ABANDONED,
          progress: null,
          updatedAt: tenantImports.updatedAt,
        })
        .where(and(isIdleFor(UPLOAD_HOURS), inArray(tenantImports.status, UNFINISHED)));
      return tx.select().from(tenantImports).where(isIdleFor(UPLOAD_HOURS));
    });
    for (const row of idle) {
      await clearUp(row);
      await withSystemTx((tx) =>
        tx.delete(tenantImports).where(and(eq(tenantImports.id, row.id), isIdleFor(KEPT_HOURS))),
      );
    }
    await forgetErased();
  },
});
