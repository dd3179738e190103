import { and, eq, gt, or, sql, type SQL } from "drizzle-orm";
import { alias } from "drizzle-orm/pg-core";
import type { Tx } from "@/lib/db";
import { holdsAll } from "../roles/granting";
import { roles } from "../roles/table";
import { heldRole } from "../users/held-role";
import { IS_WORKING } from "../users/queries";
import { users } from "../users/table";
import { invitations } from "./table";

const offered = alias(roles, "offered");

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
  const offers = await tx
    .selectDistinct({
      senderId: users.id,
      held: roles.permissions,
      roleId: offered.id,
      given: offered.permissions,
    })
    .from(invitations)
    .innerJoin(users, and(eq(users.tenantKey, tenantId), eq(users.id, invitations.invitedBy)))
    .innerJoin(roles, heldRole)
    .innerJoin(
      offered,
      and(eq(offered.tenantKey, invitations.roleTenantKey), eq(offered.id, invitations.roleId)),
    )
    .where(and(isCurrent, IS_WORKING));
  const standing = offers
    .filter(({ held, given }) => holdsAll(held, ["users:write", ...given]))
    .map(({ senderId, roleId }) =>
      and(eq(invitations.invitedBy, senderId), eq(invitations.roleId, roleId)),
    );
  return sql`(${isCurrent} and ${or(...standing) ?? sql`false`})`;
}
