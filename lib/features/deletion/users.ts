// A user's own deletion, and bringing back one who was deleted.
import { and, eq, isNotNull, not, sql } from "drizzle-orm";
import { BRAND } from "@/lib/brand";
import { readAsTenant, withTenantTx, type Tx } from "@/lib/db";
import { listSelected, ownRows, rowKey } from "@/lib/db/rows";
import { plural } from "@/lib/format";
import type { TenantCaller } from "@/lib/http/caller";
import { found } from "@/lib/http/errors";
import type { ListInput } from "@/lib/http/paging";
import { queueMail } from "@/lib/mail/queue";
import { audit } from "../audit/record";
import { lookUpRoles, permissionsOf, roleColumns, rolesInLog } from "../roles/find-role";
import { assertMayGrant } from "../roles/granting";
import { lockTenant } from "../tenants/lock-tenant";
import { nameInMail } from "../tenants/name-in-mail";
import { tenants } from "../tenants/table";
import { assertMayBringIn, assertNotAMember, dropInvitationsTo } from "../users/bringing-in";
import { MOVED_AWAY } from "../users/leaving";
import { lockAccountsAs } from "../users/lock-accounts";
import { removeAccount } from "../users/operations";
import { accountsOf, getAccount, type Account } from "../users/queries";
import { claimSeat } from "../users/seats";
import { users } from "../users/table";
import { giveBackWorkspaces } from "../workspaces/succession";
import { erasureTime, isDue } from "./retention";
import { deleteOwnTenant } from "./tenants";

/** Someone who is alone in a tenant takes it with them. */
export async function deleteOwnAccount(caller: TenantCaller): Promise<void> {
  const isAlone =
    (await readAsTenant(caller, (tx) => tx.$count(users, accountsOf(caller.tenantId)))) === 1;
  if (isAlone && caller.permissions.includes("data:delete")) return deleteOwnTenant(caller);

  await withTenantTx(caller, async (tx) => {
    await removeAccount(caller, { id: caller.userId });
    const { retentionDays } = await lockTenant(tx, caller.tenantId);
    const name = (await nameInMail(tx, caller.tenantId)) ?? "your organisation";
    await queueMail(tx, {
      to: caller.user.email,
      isUnasked: !caller.user.emailVerified,
      subject: `Your account was deleted · ${BRAND.name}`,
      heading: "Your account was deleted",
      paragraphs: [
        `This concerns your account in ${name}.`,
        retentionDays > 0
          ? `Its data will be erased for good in ${plural(retentionDays, "day")}. Until then, an admin there can bring it back.`
          : "Its data is being erased for good.",
      ],
    });
  });
}

function selectDeleted(tx: Tx) {
  const { id, name, email, status, roleIdBeforeDeletion, otherRoleIds } = users;
  return tx
    .select({
      id,
      name,
      email,
      status,
      roleIdBeforeDeletion,
      otherRoleIds,
      erasesAt: erasureTime(users.deletedAt),
    })
    .from(users)
    .innerJoin(tenants, eq(tenants.id, users.tenantId));
}

const CAN_COME_BACK = and(
  isNotNull(users.deletedAt),
  not(users.isService),
  not(isDue(users.deletedAt)),
  sql`${users.roleIdBeforeDeletion} is distinct from ${MOVED_AWAY}`,
);

export function listDeletedUsers(caller: TenantCaller, input: ListInput) {
  return readAsTenant(caller, (tx) =>
    listSelected(selectDeleted(tx), users, input, ownRows(users), CAN_COME_BACK),
  );
}

/** With their roles, credentials, workspaces and files. Their old sessions and access tokens stay ended. */
export async function restoreUser(caller: TenantCaller, { id }: { id: string }): Promise<Account> {
  const { tenantId } = caller;
  await assertMayBringIn(caller);
  return withTenantTx(caller, async (tx) => {
    await lockAccountsAs(tx, caller);
    const { email, status, roleIdBeforeDeletion, otherRoleIds } = found(
      await selectDeleted(tx).where(and(rowKey(users, id), CAN_COME_BACK)),
    );
    // Without those that have been deleted meanwhile.
    const held = roleIdBeforeDeletion
      ? await lookUpRoles(tx, [roleIdBeforeDeletion, ...otherRoleIds])
      : [];
    assertMayGrant(caller, permissionsOf(held));
    await assertNotAMember(tx, tenantId, email);
    if (status === "ACTIVE") await claimSeat(tx, tenantId, email);
    await dropInvitationsTo(tx, tenantId, email);
    await tx
      .update(users)
      .set({
        deletedAt: null,
        roleIdBeforeDeletion: null,
        ...roleColumns(held),
        updatedAt: sql`now()`,
      })
      .where(rowKey(users, id));
    await audit(caller, {
      action: "restore",
      resource: "users",
      resourceId: id,
      targetUserId: id,
      payload: { email, ...rolesInLog(held) },
    });
    await giveBackWorkspaces(tx, caller, id);
    return getAccount(tx, tenantId, id);
  });
}
