import { and, asc, eq, gt, inArray, isNull, lt, ne, or, type SQL } from "drizzle-orm";
import { readAsTenant, withTenantTx } from "@/lib/db";
import { leaveBinding, withCustodianTx } from "@/lib/db/privileged";
import { ownRows } from "@/lib/db/rows";
import { enqueue, type Job } from "@/lib/jobs/job";
import { defineTenantJob } from "@/lib/jobs/tenant-job";
import { NIL_UUID } from "@/lib/uuid";
import { lockTenant } from "../tenants/lock-tenant";
import { tenants } from "../tenants/table";
import { audit, SYSTEM_ACTOR } from "./record";
import { SHORTENING } from "./retention";
import { auditEvents } from "./table";

export const BATCH = 5000;
/** Well short of the time after which a job's worker is taken for dead. */
const TURN_MS = 5 * 60_000;
const DAY_MS = 24 * 3_600_000;

const { id, action, actorEmail, createdAt } = auditEvents;

function isOlderThan(days: number): SQL | undefined {
  return and(
    lt(createdAt, new Date(Date.now() - days * DAY_MS)),
    // Or whoever shortened the log would soon be gone from it too.
    ne(action, SHORTENING),
    // These are the record of former addresses (users/addresses.ts), until erasure blanks them.
    or(ne(action, "change_email"), isNull(actorEmail)),
  );
}

/** With no lock, since the last search reads the rest of the log. */
async function nextBatch(tenantId: string, days: number, after: string): Promise<string[]> {
  const rows = await readAsTenant({ tenantId }, (tx) =>
    tx
      .select({ id })
      .from(auditEvents)
      .where(and(ownRows(auditEvents), gt(id, after), isOlderThan(days)))
      .orderBy(asc(id))
      .limit(BATCH),
  );
  return rows.map((row) => row.id);
}

/** Says whether it did. Under the tenant's lock, so that nothing more goes once the setting has changed. */
function deleteBatch(tenantId: string, days: number, ids: string[]): Promise<boolean> {
  // The tenant's own role cannot delete from the log.
  return leaveBinding("tenant", () =>
    withCustodianTx(tenantId, async (tx) => {
      if ((await lockTenant(tx, tenantId)).auditRetentionDays !== days) return false;
      const deleted = await tx
        .delete(auditEvents)
        .where(and(ownRows(auditEvents), inArray(id, ids)))
        .returning({ action });
      // Not its own rows, each of which would otherwise leave another behind.
      const count = deleted.filter((row) => row.action !== "prune").length;
      const event = { action: "prune", resource: "audit", payload: { count, days } };
      if (count > 0)
        await audit(
          { tenantId, actor: SYSTEM_ACTOR },
          { ...event, isQuiet: true, isRequired: true },
        );
      return true;
    }),
  );
}

export const pruneAuditLogJob: Job = defineTenantJob({
  name: "prune_audit_log",
  schedule: "25 4 * * *",
  isForEveryStatus: true,
  async run(tenantId) {
    const [tenant] = await readAsTenant({ tenantId }, (tx) =>
      tx.select({ days: tenants.auditRetentionDays }).from(tenants).where(eq(tenants.id, tenantId)),
    );
    if (!tenant?.days) return;
    const until = Date.now() + TURN_MS;
    for (let after: string | undefined = NIL_UUID; after;) {
      if (Date.now() > until)
        return withTenantTx({ tenantId }, (tx) => enqueue(tx, pruneAuditLogJob, null));
      const ids: string[] = await nextBatch(tenantId, tenant.days, after);
      if (ids.length === 0 || !(await deleteBatch(tenantId, tenant.days, ids))) return;
      after = ids[BATCH - 1];
    }
  },
});
