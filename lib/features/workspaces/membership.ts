// Membership is resolved here, first, and then handed to PostgreSQL as a setting.
import { and, eq } from "drizzle-orm";
import { currentBinding } from "@/lib/binding/current";
import { readAsTenant, type UserScope, type WorkspaceScope } from "@/lib/db";
import { ownRows } from "@/lib/db/rows";
import { errors } from "@/lib/http/errors";
import { isAtLeast, type WorkspaceRole } from "./roles";
import { workspaceMembers } from "./table";

export interface Membership extends WorkspaceScope {
  /** The user's role in a workspace: 404 if they have none, and 403 if it is below `least`. */
  roleIn(workspaceId: string, least?: WorkspaceRole): WorkspaceRole;
}

/** The scope of all the workspaces that a user is in. */
export async function membershipOf({ tenantId, userId }: UserScope): Promise<Membership> {
  const rows = await readAsTenant({ tenantId }, (tx) =>
    tx
      .select()
      .from(workspaceMembers)
      .where(and(ownRows(workspaceMembers), eq(workspaceMembers.userId, userId))),
  );
  const only = currentBinding()?.workspaceIds;
  const roles = new Map(
    rows
      .filter(({ workspaceId }) => only?.includes(workspaceId) ?? true)
      .map(({ workspaceId, role }) => [workspaceId, role]),
  );
  return {
    tenantId,
    userId,
    workspaceIds: [...roles.keys()],
    roleIn(workspaceId, least = "viewer") {
      const role = roles.get(workspaceId);
      if (!role) throw errors.notFound();
      if (!isAtLeast(role, least)) throw errors.insufficientRole();
      return role;
    },
  };
}

/** The scope of one workspace, for a user who is at least `least` in it. */
export async function enterWorkspace(
  user: UserScope,
  id: string,
  least?: WorkspaceRole,
): Promise<WorkspaceScope & { role: WorkspaceRole }> {
  const role = (await membershipOf(user)).roleIn(id, least);
  return { tenantId: user.tenantId, userId: user.userId, workspaceIds: [id], role };
}
