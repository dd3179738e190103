// Each step can be repeated, and the tenant's own row goes last. So after an interruption it is still due.
import { and, eq, sql } from "drizzle-orm";
import { z } from "zod";
import { dropCachedKeys } from "@/lib/cache/redis";
import { withCustodianTx, withSystemTxFor } from "@/lib/db/privileged";
import { defineJob, enqueue } from "@/lib/jobs/job";
import { dropJobsOf } from "@/lib/jobs/queue-admin";
import { store, UPLOAD_HOURS } from "@/lib/storage/objects";
import { inOrderOfReference, readLiveTables } from "@/lib/tenant-data/catalogue";
import { deleteBatch, deleteRows } from "@/lib/tenant-data/delete-rows";
import { audit, SYSTEM_ACTOR } from "../audit/record";
import { eraseCustomer } from "../billing/customer";
import { tenants } from "../tenants/table";
import { IS_TENANT_DUE } from "./retention";

/** For an upload to S3 that was still under way. Meanwhile an import may have brought the id back. */
export const sweepErasedJob = defineJob({
  name: "sweep_erased_tenant",
  payload: z.guid(),
  // tenancy-exception scope-from-input: the tenant is gone, so no job can belong to it.
  async run(tenantId) {
    const isBack = await withCustodianTx(tenantId, (tx) => tx.$count(tenants));
    if (!isBack) await (await store()).removeTenant(tenantId);
  },
});

/** Past this point the deletion cannot be undone. Says whether the tenant is due. */
export async function beginErasure(tenantId: string): Promise<boolean> {
  const begun = await withCustodianTx(tenantId, (tx) =>
    tx
      .update(tenants)
      .set({ erasureBeganAt: sql`least(${tenants.erasureBeganAt}, now())` })
      .where(and(eq(tenants.id, tenantId), IS_TENANT_DUE))
      .returning({ id: tenants.id }),
  );
  return begun.length > 0;
}

/** Yields after each batch of rows, so that its caller can stop there. */
export async function* eraseTenant(tenantId: string): AsyncGenerator<void, void> {
  // First, because once its rows are gone nothing could stop a subscription.
  await eraseCustomer(tenantId);
  const files = await store();
  await files.removeTenant(tenantId);

  const { ordered, tangle } = inOrderOfReference(await withCustodianTx(tenantId, readLiveTables));
  await withCustodianTx(tenantId, (tx) => deleteRows(tx, tangle, () => sql`true`));
  for (const table of ordered.toReversed().filter(({ name }) => name !== "tenants")) {
    while (await withCustodianTx(tenantId, (tx) => deleteBatch(tx, table))) yield;
  }

  await dropJobsOf(tenantId);
  await dropCachedKeys(tenantId);
  await withSystemTxFor(tenantId, async (tx) => {
    await withCustodianTx(tenantId, (tx) => tx.delete(tenants).where(eq(tenants.id, tenantId)));
    await audit(
      { tenantId: null, actor: SYSTEM_ACTOR },
      { action: "erase", resource: "tenants", resourceId: tenantId },
    );
    if (!files.canRevokeUploads)
      await enqueue(tx, sweepErasedJob, tenantId, new Date(Date.now() + UPLOAD_HOURS * 3_600_000));
  });
}
