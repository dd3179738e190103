// What deleting a member and moving one away have in common.
import { and, eq, sql } from "drizzle-orm";
import type { Tx } from "@/lib/db";
import { ownRows } from "@/lib/db/rows";
import { THIS_MOMENT } from "@/lib/db/time";
import type { TenantContext } from "@/lib/http/caller";
import { enqueue } from "@/lib/jobs/job";
import { NIL_UUID } from "@/lib/uuid";
import { ERASE } from "../deletion/retention";
import { invitations } from "../invitations/table";
import { handOverWorkspaces } from "../workspaces/members";
import { NEXT_TOKEN_VERSION } from "./accounts";
import { workingHolders } from "./queries";
import { users } from "./table";

/** Its seat, its role and its address are free at once. */
export const AS_DELETED = {
  deletedAt: THIS_MOMENT,
  roleId: null,
  roleIdBeforeDeletion: sql`${users.roleId}`,
  tokenVersion: NEXT_TOKEN_VERSION,
};

/** In place of a former role, for an account whose credentials and files have gone to another tenant. */
export const MOVED_AWAY = NIL_UUID;

/** Else someone could invite a second address of theirs, and come back with what they had. */
export async function expireInvitationsBy(tx: Tx, userId: string): Promise<void> {
  await tx
    .update(invitations)
    .set({ expiresAt: sql`least(${invitations.expiresAt}, now())` })
    .where(and(ownRows(invitations), eq(invitations.invitedBy, userId)));
}

/** All but the change to their own row. Their workspaces go to whoever does this, or else to an admin. */
export async function leaveTenant(tx: Tx, context: TenantContext, leaverId: string): Promise<void> {
  const admins = await workingHolders(tx, context.tenantId, "TENANT_ADMIN");
  const heirId = [context.userId, ...admins.map(({ id }) => id)].find((id) => id !== leaverId);
  await handOverWorkspaces(tx, context, leaverId, heirId);
  await expireInvitationsBy(tx, leaverId);
  await enqueue(tx, ERASE, null);
}
