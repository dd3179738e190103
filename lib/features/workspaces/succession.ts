// What becomes of a workspace when its owner leaves the tenant, and when they come back.
import { and, eq, inArray, isNotNull, isNull, ne, sql, type SQL } from "drizzle-orm";
import type { Tx } from "@/lib/db";
import { ownRows } from "@/lib/db/rows";
import type { TenantContext } from "@/lib/http/caller";
import { audit } from "../audit/record";
import { assertMayGiveAccess } from "../impersonation/lasting-access";
import { holdsGlobalRole } from "../users/held-role";
import { accountsOf, findAccount, IS_WORKING } from "../users/queries";
import { users } from "../users/table";
import { WORKSPACE_ROLES } from "./roles";
import { workspaceMembers as members } from "./table";

/** Erasure has no user. */
type Context = Omit<TenantContext, "userId"> & { userId?: string };

const ofUser = and(eq(users.tenantId, members.tenantId), eq(users.id, members.userId));
const inWorkspaces = (ids: string[]) => and(ownRows(members), inArray(members.workspaceId, ids));
const KEEP_ROLE_BEFORE = sql`coalesce(${members.roleBefore}, ${members.role})`;

async function workspacesOf(tx: Tx, userId: string, where: SQL): Promise<string[]> {
  const rows = await tx
    .select()
    .from(members)
    .where(and(ownRows(members), eq(members.userId, userId), where));
  return rows.map(({ workspaceId }) => workspaceId);
}

/** Its highest member who can sign in, and of equals the one who has been in it longest. */
async function nextInLine(tx: Tx, id: string, leaverId: string): Promise<string | undefined> {
  const [heir] = await tx
    .select({ id: users.id })
    .from(members)
    .innerJoin(users, ofUser)
    .where(and(inWorkspaces([id]), ne(users.id, leaverId), IS_WORKING))
    .orderBy(
      sql`array_position(${sql.param(WORKSPACE_ROLES)}::text[], ${members.role}) desc`,
      members.id,
    )
    .limit(1);
  return heir?.id;
}

/** Only a TENANT_ADMIN, who could export it anyway. If none can sign in, one who may again. */
async function adminInReserve(
  tx: Tx,
  { tenantId, userId }: Context,
  leaverId: string,
): Promise<string | undefined> {
  const [admin] = await tx
    .select({ id: users.id })
    .from(users)
    .where(and(accountsOf(tenantId), holdsGlobalRole("TENANT_ADMIN"), ne(users.id, leaverId)))
    .orderBy(
      sql`(${IS_WORKING}) desc`,
      sql`${users.id} = ${userId ?? leaverId} desc`,
      isNull(users.emailVerifiedAt),
      users.id,
    )
    .limit(1);
  return admin?.id;
}

async function recordTransfer(tx: Tx, context: Context, id: string, to: string): Promise<void> {
  // A service token, which has no address, can get one back.
  const email = (await findAccount(tx, context.tenantId, to))?.email;
  await audit(context, {
    action: "transfer",
    resource: "workspace-members",
    resourceId: id,
    targetUserId: to,
    payload: { email, role: "owner" },
  });
}

/** The leaver stays a member, in case they come back. Gives the new owner, if there is one. */
async function handOver(tx: Tx, context: Context, id: string, leaverId: string, heirId?: string) {
  const userId =
    heirId ?? (await nextInLine(tx, id, leaverId)) ?? (await adminInReserve(tx, context, leaverId));
  if (!userId) return undefined;
  assertMayGiveAccess(context);
  await tx
    .update(members)
    .set({ role: "admin", roleBefore: KEEP_ROLE_BEFORE })
    .where(and(inWorkspaces([id]), eq(members.userId, leaverId)));
  await tx
    .insert(members)
    .values({ workspaceId: id, userId, role: "owner", roleBefore: "none" })
    .onConflictDoUpdate({
      target: [members.tenantId, members.workspaceId, members.userId],
      set: { role: "owner", roleBefore: KEEP_ROLE_BEFORE },
    });
  return userId;
}

/** For a user who leaves the tenant. Each workspace of theirs finds its own heir, unless one is named. */
export async function handOverWorkspaces(
  tx: Tx,
  context: Context,
  leaverId: string,
  heirId?: string,
): Promise<void> {
  for (const id of await workspacesOf(tx, leaverId, eq(members.role, "owner"))) {
    const owner = await handOver(tx, context, id, leaverId, heirId);
    if (owner) await recordTransfer(tx, context, id, owner);
  }
}

/** From now on no restore changes these workspaces' roles. */
export async function settleWorkspaces(tx: Tx, ids: string[]): Promise<void> {
  await tx.update(members).set({ roleBefore: null }).where(inWorkspaces(ids));
}

/** For a user who is being erased. One of theirs may have found no heir when they left. */
export async function giveUpWorkspaces(tx: Tx, context: Context, userId: string): Promise<void> {
  await handOverWorkspaces(tx, context, userId);
  await settleWorkspaces(tx, await workspacesOf(tx, userId, eq(members.roleBefore, "owner")));
}

async function ownerOf(tx: Tx, id: string) {
  const [owner] = await tx
    .select({ id: users.id, deletedAt: users.deletedAt })
    .from(members)
    .innerJoin(users, ofUser)
    .where(and(inWorkspaces([id]), eq(members.role, "owner")));
  return owner;
}

/**
 * For a user who has been restored. Heirs may have left in their turn, so this undoes every
 * hand-over of the workspace, and makes a new one if the first owner is still away.
 */
export async function giveBackWorkspaces(tx: Tx, context: Context, userId: string): Promise<void> {
  const isDisplaced = isNotNull(members.roleBefore);
  for (const id of await workspacesOf(tx, userId, isDisplaced)) {
    const heir = await ownerOf(tx, id);
    await tx.delete(members).where(and(inWorkspaces([id]), eq(members.roleBefore, "none")));
    await tx
      .update(members)
      .set({ role: sql`${members.roleBefore}`, roleBefore: null })
      .where(and(inWorkspaces([id]), isDisplaced));
    const first = await ownerOf(tx, id);
    const owner = first?.deletedAt ? await handOver(tx, context, id, first.id) : first?.id;
    if (owner && owner !== heir?.id) await recordTransfer(tx, context, id, owner);
  }
}
