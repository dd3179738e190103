import { and, eq, gt, or, sql, type SQL } from "drizzle-orm";
import { alias } from "drizzle-orm/pg-core";
import type { Tx } from "@/lib/db";
import { holdsAll } from "../roles/granting";
import { roles } from "../roles/table";
import { IS_UNEXPIRED } from "../service-tokens/queries";
import { serviceTokens } from "../service-tokens/table";
import { heldRole, rightsOf } from "../users/held-role";
import { IS_WORKING } from "../users/queries";
import { users } from "../users/table";
import { invitations } from "./table";

/** An invitation's first role, the join to it, and what all its roles come to. */
export const offered = alias(roles, "offered");
export const offeredRole = and(
  eq(offered.tenantKey, invitations.roleTenantKey),
  eq(offered.id, invitations.roleId),
);
export const OFFERED_RIGHTS = rightsOf(
  { otherRoleIds: invitations.otherRoleIds, tenantKey: invitations.tenantId, isStaff: sql`false` },
  offered,
);

/**
 * The `where` for a tenant's open invitations: those that have not expired, and that their senders
 * could make now. Else someone could invite a second address of theirs, and come back with what they had.
 */
export async function openInvitationsOf(tx: Tx, tenantId: string): Promise<SQL> {
  const isCurrent = and(
    eq(invitations.tenantId, tenantId),
    eq(invitations.kind, "INVITED"),
    gt(invitations.expiresAt, sql`clock_timestamp()`),
  );
  const isSender = (table: typeof users | typeof serviceTokens) =>
    and(eq(table.tenantKey, tenantId), eq(table.id, invitations.invitedBy));
  const offers = await tx
    .select({
      id: invitations.id,
      given: OFFERED_RIGHTS.permissions,
      ofUser: rightsOf(users).permissions,
      ofToken: serviceTokens.permissions,
    })
    .from(invitations)
    .innerJoin(offered, offeredRole)
    .innerJoin(users, isSender(users))
    .leftJoin(roles, heldRole)
    .leftJoin(serviceTokens, and(isSender(serviceTokens), IS_UNEXPIRED))
    .where(and(isCurrent, or(IS_WORKING, eq(users.isService, true))));
  const standing = offers
    .filter(({ given, ofUser, ofToken }) => holdsAll(ofToken ?? ofUser, ["users:write", ...given]))
    .map(({ id }) => id);
  return sql`(${isCurrent} and ${invitations.id} = any (${sql.param(standing)}::uuid[]))`;
}
