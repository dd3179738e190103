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
import { handOverWorkspaces } from "../workspaces/succession";
import { NEXT_TOKEN_VERSION } from "./accounts";
import { users } from "./table";

/** Its seat, its roles and its address are free at once. `otherRoleIds` stays for a restore, and counts for nothing meanwhile. */
export const AS_DELETED = {
  deletedAt: THIS_MOMENT,
  roleId: null,
  roleIdBeforeDeletion: sql`${users.roleId}`,
  tokenVersion: NEXT_TOKEN_VERSION,
};

/** In place of a former role, for an account whose credentials and files have gone to another tenant. */
export const MOVED_AWAY = NIL_UUID;

/** For an account that is shut down, perhaps because it was taken over: bringing it back must not revive them. */
export async function expireInvitationsBy(tx: Tx, userId: string): Promise<void> {
  await tx
    .update(invitations)
    .set({ expiresAt: sql`least(${invitations.expiresAt}, now())` })
    .where(and(ownRows(invitations), eq(invitations.invitedBy, userId)));
}

/** All but the change to their own row. */
export async function leaveTenant(tx: Tx, context: TenantContext, leaverId: string): Promise<void> {
  await handOverWorkspaces(tx, context, leaverId);
  await expireInvitationsBy(tx, leaverId);
  await enqueue(tx, ERASE, null);
}
