import { and, eq, getTableColumns, sql, type SQL } from "drizzle-orm";
import { readAsTenant, withTenantTx, type Tx } from "@/lib/db";
import { listSelected, ownRows, rowKey } from "@/lib/db/rows";
import type { TenantCaller } from "@/lib/http/caller";
import { errors, found } from "@/lib/http/errors";
import type { ListInput, Page } from "@/lib/http/paging";
import { audit } from "../audit/record";
import { choiceForNewcomer } from "../roles/choice";
import { lookUpRoles, permissionsOf, rolesInLog, type RoleRow } from "../roles/find-role";
import { assertHolds, assertMayGrant, findGrantableRoles } from "../roles/granting";
import { assertMayBringIn, assertMayMail, assertNotAMember } from "../users/bringing-in";
import { lockAccountsAs } from "../users/lock-accounts";
import { claimSeat } from "../users/seats";
import { offered, OFFERED_RIGHTS, offeredRole, openInvitationsOf } from "./open";
import type { NewInvitation } from "./schemas";
import { inDays, INVITATION_DAYS, sendInvitation } from "./send";
import { invitations } from "./table";

const resource = "invitations";
const isInvited = eq(invitations.kind, "INVITED");

function selectInvitations(tx: Tx, isOpen: SQL) {
  return tx
    .select({
      ...getTableColumns(invitations),
      role: offered.name,
      ...OFFERED_RIGHTS,
      status: sql<"PENDING" | "EXPIRED">`case when ${isOpen} then 'PENDING' else 'EXPIRED' end`,
      lacksSender: sql<boolean>`${invitations.expiresAt} > clock_timestamp() and ${isOpen} is not true`,
    })
    .from(invitations)
    .innerJoin(offered, offeredRole);
}

type Listed = Awaited<ReturnType<typeof selectInvitations>>[number];

export function listInvitations(caller: TenantCaller, input: ListInput): Promise<Page<Listed>> {
  return readAsTenant(caller, async (tx) => {
    const query = selectInvitations(tx, await openInvitationsOf(tx, caller.tenantId));
    return listSelected(query, invitations, input, ownRows(invitations), isInvited);
  });
}

export function getInvitation(caller: TenantCaller, { id }: { id: string }): Promise<Listed> {
  return readAsTenant(caller, async (tx) => {
    const query = selectInvitations(tx, await openInvitationsOf(tx, caller.tenantId));
    return found(await query.where(and(rowKey(invitations, id), isInvited)));
  });
}

async function send(
  tx: Tx,
  caller: TenantCaller,
  action: string,
  email: string,
  granted: RoleRow[],
): Promise<Listed> {
  const [first, ...others] = granted;
  if (!first) throw errors.badField("roles", "Needs at least one role");
  const { name, email: address } = caller.user;
  await claimSeat(tx, caller.tenantId, email);
  const { id } = await sendInvitation(
    tx,
    {
      email,
      kind: "INVITED",
      roleId: first.id,
      roleTenantKey: first.tenantKey,
      otherRoleIds: others.map(({ id }) => id),
      invitedBy: caller.userId,
      expiresAt: inDays(INVITATION_DAYS),
    },
    caller.tenant.name,
    caller.isService ? "You have been invited." : `${name} (${address}) has invited you.`,
  );
  await audit(caller, {
    action,
    resource,
    resourceId: id,
    payload: { email, ...rolesInLog(granted) },
  });
  return getInvitation(caller, { id });
}

export async function invite(
  caller: TenantCaller,
  { email, ...asked }: NewInvitation,
): Promise<Listed> {
  await assertMayBringIn(caller);
  await assertMayMail(caller, email);
  return withTenantTx(caller, async (tx) => {
    await lockAccountsAs(tx, caller);
    const granted = await findGrantableRoles(tx, caller, choiceForNewcomer(asked));
    await assertNotAMember(tx, caller.tenantId, email);
    const theirs = and(await openInvitationsOf(tx, caller.tenantId), eq(invitations.email, email));
    if ((await tx.$count(invitations, theirs)) > 0) {
      throw errors.conflict("this address has an open invitation already", "email");
    }
    return send(tx, caller, "create", email, granted);
  });
}

/** A new link and a new week, with the caller as its sender. An expired invitation has given up its seat, and needs one again. */
export async function resendInvitation(
  caller: TenantCaller,
  { id }: { id: string },
): Promise<Listed> {
  await assertMayBringIn(caller);
  await assertMayMail(caller, (await getInvitation(caller, { id })).email);
  return withTenantTx(caller, async (tx) => {
    await lockAccountsAs(tx, caller);
    const { email, roleId, otherRoleIds } = await getInvitation(caller, { id });
    const granted = await lookUpRoles(tx, [roleId, ...otherRoleIds]);
    assertMayGrant(caller, permissionsOf(granted));
    return send(tx, caller, "resend", email, granted);
  });
}

export function revokeInvitation(caller: TenantCaller, { id }: { id: string }): Promise<void> {
  return withTenantTx(caller, async (tx) => {
    await lockAccountsAs(tx, caller);
    const { email, permissions } = await getInvitation(caller, { id });
    assertHolds(caller, permissions);
    await tx.delete(invitations).where(rowKey(invitations, id));
    await audit(caller, { action: "revoke", resource, resourceId: id, payload: { email } });
  });
}
