// Deleting a tenant shuts it at once, and can be undone until its retention has passed.
import { and, eq, getTableColumns, not, sql } from "drizzle-orm";
import { spentLinkError } from "@/lib/auth/mailed-tokens";
import { BRAND } from "@/lib/brand";
import { dayOf } from "@/lib/calendar";
import type { Tx } from "@/lib/db";
import { withSystemTx, withSystemTxFor } from "@/lib/db/privileged";
import { formatUtcDay } from "@/lib/format";
import type { TenantCaller } from "@/lib/http/caller";
import { errors, found } from "@/lib/http/errors";
import { queueMail } from "@/lib/mail/queue";
import { decrypt, encrypt } from "@/lib/secrets";
import { publicUrl } from "@/lib/settings";
import { audit, isOfStaff, type Actor } from "../audit/record";
import { queueBillingSync } from "../billing/account";
import { assertSystemIsOpen } from "../system/lock";
import { lockTenant } from "../tenants/lock-tenant";
import { nameInMail } from "../tenants/name-in-mail";
import { tenants, type TenantRow } from "../tenants/table";
import { lockAccountsAs } from "../users/lock-accounts";
import { findAccount, workingHolders } from "../users/queries";
import { erasureTime, IS_TENANT_DUE, queueErasure } from "./retention";

/** Such a token names one deletion by its time, so it is worthless once that has been undone. */
const UNDO = "undo deletion";

/** The staff's log keeps the id, since the tenant's own log is erased with it. */
async function record(actor: Actor, tenantId: string, action: string): Promise<void> {
  const event = { action, resource: "tenants", resourceId: tenantId };
  await audit({ tenantId, actor }, { ...event, isRequired: true });
  await audit(
    { tenantId: null, actor: isOfStaff(actor) ? actor : { ...actor, email: null } },
    event,
  );
}

async function tellAdmins(
  tx: Tx,
  tenant: TenantRow & { erasesAt: Date },
  mayUndo: boolean,
): Promise<void> {
  const { id: tenantId, retentionDays, erasesAt } = tenant;
  const name = (await nameInMail(tx, tenantId)) ?? "Your organisation";
  const when = retentionDays > 0 ? `on ${formatUtcDay(dayOf(erasesAt))}` : "now";
  for (const { id: userId, email, emailVerified } of await workingHolders(
    tx,
    tenantId,
    "TENANT_ADMIN",
  )) {
    const token = encrypt(UNDO, [tenantId, userId, tenant.deletedAt?.getTime()].join());
    // Not as the tenant's job, which an erasure at once would drop.
    await queueMail(tx, {
      to: email,
      isUnasked: !emailVerified,
      subject: `${name} was deleted · ${BRAND.name}`,
      heading: `${name} was deleted`,
      paragraphs: [
        `Nobody can sign in to it any more. Its data and files will be erased for good ${when}.`,
      ],
      actions:
        mayUndo && retentionDays > 0
          ? [{ label: "Undo the deletion", url: publicUrl(`/restore?token=${token}`) }]
          : [],
    });
  }
}

export function deleteTenant(actor: Actor, tenantId: string): Promise<void> {
  return withSystemTx(async (tx) => {
    const { status } = await lockTenant(tx, tenantId);
    if (status === "DELETED") throw errors.conflict("this tenant is deleted already");
    await record(actor, tenantId, "tenant_deleted");
    const tenant = found(
      await tx
        .update(tenants)
        .set({ status: "DELETED", statusBeforeDeletion: status, deletedAt: sql`now()` })
        .where(eq(tenants.id, tenantId))
        .returning({ ...getTableColumns(tenants), erasesAt: erasureTime(tenants.deletedAt) }),
    );
    // What staff have deleted, only staff bring back.
    await tellAdmins(tx, tenant, actor.kind === "user");
    await queueBillingSync(tenantId);
    await queueErasure(tenantId);
  });
}

export function deleteOwnTenant(caller: TenantCaller): Promise<void> {
  if (caller.impersonation) throw errors.refused("IMPERSONATION_CANNOT_CHANGE_ACCOUNT");
  return withSystemTxFor(caller.tenantId, async (tx) => {
    await lockAccountsAs(tx, caller);
    await deleteTenant(caller.actor, caller.tenantId);
  });
}

export function restoreTenant(actor: Actor, tenantId: string): Promise<void> {
  return withSystemTx(async (tx) => {
    const { status, statusBeforeDeletion } = await lockTenant(tx, tenantId);
    if (status !== "DELETED") throw errors.conflict("this tenant is not deleted");
    const restored = await tx
      .update(tenants)
      .set({
        status: statusBeforeDeletion ?? "ACTIVE",
        statusBeforeDeletion: null,
        deletedAt: null,
      })
      .where(and(eq(tenants.id, tenantId), not(IS_TENANT_DUE)))
      .returning();
    if (restored.length === 0)
      throw errors.conflict("its retention has passed, and it is being erased");
    await record(actor, tenantId, "restore");
    await queueBillingSync(tenantId);
  });
}

export function restoreByLink(token: string): Promise<{ tenant: string }> {
  const [tenantId, userId, deletedAt] = decrypt(UNDO, token)?.split(",") ?? [];
  if (!tenantId || !userId) throw spentLinkError();
  return withSystemTx(async (tx) => {
    await assertSystemIsOpen(tx);
    const admin = await findAccount(tx, tenantId, userId);
    const tenant = admin && !admin.locked ? await lockTenant(tx, tenantId) : undefined;
    if (!admin || tenant?.deletedAt?.getTime() !== Number(deletedAt)) throw spentLinkError();
    await restoreTenant({ kind: "user", id: userId, email: admin.email }, tenantId);
    return { tenant: tenant.slug };
  });
}
