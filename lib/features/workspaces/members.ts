import { and, eq, isNull, type SQL } from "drizzle-orm";
import { readAsTenant, withTenantTx, type Tx } from "@/lib/db";
import { listSelected, ownRows, rowKey } from "@/lib/db/rows";
import type { TenantContext } from "@/lib/http/caller";
import { errors, found } from "@/lib/http/errors";
import type { ListInput, Page } from "@/lib/http/paging";
import { audit } from "../audit/record";
import { assertMayGiveAccess } from "../impersonation/lasting-access";
import { lockTenant } from "../tenants/lock-tenant";
import { users } from "../users/table";
import { enterWorkspace } from "./membership";
import { isAtLeast, type WorkspaceRole } from "./roles";
import type { MemberChange, WorkspaceMember } from "./schemas";
import { settleWorkspaces } from "./succession";
import { workspaceMembers, workspaces } from "./table";

export { handOverWorkspaces } from "./succession";

const resource = "workspace-members";

/** Makes changes to who is in a workspace take turns, with each other and with removals from the tenant. */
export async function lockWorkspace(
  tx: Tx,
  context: TenantContext,
  id: string,
  least: WorkspaceRole,
) {
  await lockTenant(tx, context.tenantId);
  // This one also waits for whoever is adding a project or a file to it.
  await tx.select().from(workspaces).where(rowKey(workspaces, id)).for("update");
  return enterWorkspace(context, id, least);
}

function memberOf(workspaceId: string, userId?: string): SQL | undefined {
  const isUser = userId ? eq(workspaceMembers.userId, userId) : undefined;
  return and(ownRows(workspaceMembers), eq(workspaceMembers.workspaceId, workspaceId), isUser);
}

function selectMembers(tx: Tx) {
  return tx
    .select({
      id: users.id,
      userId: users.id,
      name: users.name,
      email: users.email,
      isService: users.isService,
      role: workspaceMembers.role,
    })
    .from(workspaceMembers)
    .innerJoin(
      users,
      and(
        eq(users.tenantId, workspaceMembers.tenantId),
        eq(users.id, workspaceMembers.userId),
        isNull(users.deletedAt),
      ),
    );
}

export async function listMembers(
  context: TenantContext,
  input: ListInput & { id: string },
): Promise<Page<WorkspaceMember>> {
  await enterWorkspace(context, input.id);
  return readAsTenant(context, (tx) =>
    listSelected(selectMembers(tx), users, input, memberOf(input.id)),
  );
}

const namingOf = ({ name, email, isService }: Omit<WorkspaceMember, "userId" | "role">) =>
  isService ? { name } : { email };

function setRole(tx: Tx, workspaceId: string, userId: string, role: WorkspaceRole) {
  const target = [workspaceMembers.tenantId, workspaceMembers.workspaceId, workspaceMembers.userId];
  return tx
    .insert(workspaceMembers)
    .values({ workspaceId, userId, role })
    .onConflictDoUpdate({ target, set: { role } });
}

/** Giving `owner` is a transfer: only the owner can, and becomes an admin. No id changes. */
function grant(
  context: TenantContext,
  { id, userId, role }: MemberChange,
  isNew: boolean,
): Promise<WorkspaceMember> {
  return withTenantTx(context, async (tx) => {
    await lockWorkspace(tx, context, id, role === "owner" ? "owner" : "admin");
    const [before] = await selectMembers(tx).where(memberOf(id, userId));
    if (isNew && before) throw errors.conflict("this user is in the workspace already", "userId");
    if (!isNew && !before) throw errors.notFound();
    if (before?.role === "owner")
      throw errors.conflict("this is the owner; transfer the workspace first");
    // A service token can be let in too. Its account is never active, so it is handed no workspace.
    const [account] = await tx
      .select()
      .from(users)
      .where(and(rowKey(users, userId), isNull(users.deletedAt)));
    if (!account || (role === "owner" && account.status !== "ACTIVE"))
      throw errors.badField("userId", "No such active member of the organisation");
    if (!before || !isAtLeast(before.role, role)) assertMayGiveAccess(context);

    if (role === "owner") {
      await settleWorkspaces(tx, [id]);
      await setRole(tx, id, context.userId, "admin");
    }
    await setRole(tx, id, userId, role);
    const action = role === "owner" ? "transfer" : isNew ? "create" : "update";
    await audit(context, {
      action,
      resource,
      resourceId: id,
      targetUserId: userId,
      payload: { ...namingOf(account), role },
    });
    return { ...account, userId, role };
  });
}

export const addMember = (context: TenantContext, input: MemberChange) =>
  grant(context, input, true);
export const changeMember = (context: TenantContext, input: MemberChange) =>
  grant(context, input, false);

/** Anyone but the owner may leave. */
export function removeMember(
  context: TenantContext,
  { id, userId }: { id: string; userId: string },
): Promise<void> {
  return withTenantTx(context, async (tx) => {
    await lockWorkspace(tx, context, id, userId === context.userId ? "viewer" : "admin");
    const member = found(await selectMembers(tx).where(memberOf(id, userId)));
    if (member.role === "owner")
      throw errors.conflict("this is the owner; transfer the workspace first");
    await tx.delete(workspaceMembers).where(memberOf(id, userId));
    await audit(context, {
      action: "remove",
      resource,
      resourceId: id,
      targetUserId: userId,
      payload: namingOf(member),
    });
  });
}
