import { and, eq, gt, or, sql, type SQL } from "drizzle-orm";
import type { z } from "zod";
import { assertNotOwnName } from "@/lib/auth/common-passwords";
import { spentLinkError } from "@/lib/auth/mailed-tokens";
import { hashPassword, storePassword } from "@/lib/auth/password";
import type { acceptInvitationInput } from "@/lib/auth/schemas";
import { withTenantTx, withUserTx, type Tx } from "@/lib/db";
import { readBeforeSignIn } from "@/lib/db/privileged";
import { ownRows } from "@/lib/db/rows";
import { errors } from "@/lib/http/errors";
import { hashToken } from "@/lib/secrets";
import { audit } from "../audit/record";
import { lookUpRoles, rolesInLog } from "../roles/find-role";
import { assertSystemIsOpen } from "../system/lock";
import { lockTenant } from "../tenants/lock-tenant";
import { tenants } from "../tenants/table";
import { insertAccount } from "../users/accounts";
import { claimSeat } from "../users/seats";
import { mayJoinByDomain } from "./by-domain";
import { openInvitationsOf } from "./open";
import { invitations } from "./table";

/** A link by domain dies with the setting, or the domain, that it was given under. */
async function selectUsable(tx: Tx, token: string, among?: SQL) {
  const domainStillAdmits = and(
    eq(tenants.allowDomainJoin, true),
    eq(tenants.emailDomain, sql`split_part(${invitations.email}, '@', 2)`),
  );
  const [row] = await tx
    .select({
      tenantId: tenants.id,
      tenantName: tenants.name,
      email: invitations.email,
      kind: invitations.kind,
      roleId: invitations.roleId,
      otherRoleIds: invitations.otherRoleIds,
    })
    .from(invitations)
    .innerJoin(tenants, eq(tenants.id, invitations.tenantId))
    .where(
      and(
        among,
        eq(invitations.tokenHash, hashToken(token)),
        gt(invitations.expiresAt, sql`clock_timestamp()`),
        or(eq(invitations.kind, "INVITED"), domainStillAdmits),
      ),
    );
  if (!row) throw spentLinkError();
  if (row.kind === "INVITED") {
    const isOpen = and(await openInvitationsOf(tx, row.tenantId), eq(invitations.email, row.email));
    if ((await tx.$count(invitations, isOpen)) === 0) throw spentLinkError();
  }
  return row;
}

export function findInvitation(token: string) {
  return readBeforeSignIn((tx) => selectUsable(tx, token));
}

/** The account is made only now, by whoever holds the link, so its address is proved. */
export async function acceptInvitation({
  token,
  name,
  password,
}: z.output<typeof acceptInvitationInput>) {
  const { tenantId, tenantName, email: invited } = await findInvitation(token);
  if (password) assertNotOwnName(password, { email: invited, name }, tenantName);
  const passwordHash = password && (await hashPassword(password));

  return withTenantTx({ tenantId }, async (tx) => {
    await assertSystemIsOpen(tx);
    const tenant = await lockTenant(tx, tenantId);
    // Again, under the lock: it may have been used or revoked meanwhile.
    const { email, kind, roleId, otherRoleIds } = await selectUsable(
      tx,
      token,
      ownRows(invitations),
    );
    if (kind === "DOMAIN" && !(await mayJoinByDomain(tx, tenantId, email))) throw spentLinkError();
    if (tenant.status !== "ACTIVE") throw errors.refused(`TENANT_${tenant.status}`);
    await claimSeat(tx, tenantId, email);

    await tx.delete(invitations).where(and(ownRows(invitations), eq(invitations.email, email)));
    const held = await lookUpRoles(tx, [roleId, ...otherRoleIds]);
    const user = await insertAccount(tx, {
      email,
      name,
      role: held,
      emailVerifiedAt: new Date(),
    });
    if (passwordHash)
      await withUserTx({ tenantId, userId: user.id }, (tx) => storePassword(tx, passwordHash));
    await audit(
      { tenantId, actor: { kind: "user", id: user.id, email } },
      {
        action: "join",
        resource: "users",
        resourceId: user.id,
        targetUserId: user.id,
        payload: { by: kind, ...rolesInLog(held) },
      },
    );
    return { tenant, user };
  });
}
