// A move makes an account in the new tenant, takes the user's own rows to it, and deletes the old one.
import { eq } from "drizzle-orm";
import { BRAND } from "@/lib/brand";
import { withTenantTx, type Tx } from "@/lib/db";
import { violatedConstraint } from "@/lib/db/errors";
import { withCustodianTx, withStaffTx } from "@/lib/db/privileged";
import type { StaffContext } from "@/lib/http/caller";
import { errors, found } from "@/lib/http/errors";
import { queueMail } from "@/lib/mail/queue";
import { publicUrl } from "@/lib/settings";
import { store } from "@/lib/storage/objects";
import type { ObjectKey } from "@/lib/storage/store";
import { readLiveTables } from "@/lib/tenant-data/catalogue";
import { isUuid } from "@/lib/uuid";
import { audit } from "../audit/record";
import { choiceForNewcomer } from "../roles/choice";
import { findRoles, rolesInLog, type RoleRow } from "../roles/find-role";
import { lockTenant } from "../tenants/lock-tenant";
import { nameInMail } from "../tenants/name-in-mail";
import { tenants } from "../tenants/table";
import { insertAccount, userKey } from "../users/accounts";
import { assertNotAMember, dropInvitationsTo } from "../users/bringing-in";
import { keepingAnAdmin } from "../users/last-admin";
import { AS_DELETED, leaveTenant, MOVED_AWAY } from "../users/leaving";
import { getAccount } from "../users/queries";
import { claimSeat } from "../users/seats";
import { users } from "../users/table";
import { moveRows } from "./move-rows";
import type { MoveOrder } from "./schemas";
import { tellAdminsOfNewcomer } from "./tell-admins";

export async function findTarget(tx: Tx, { id, to }: MoveOrder) {
  const [target] = await tx
    .select()
    .from(tenants)
    .where(isUuid(to) ? eq(tenants.id, to) : eq(tenants.slug, to));
  if (!target) throw errors.badField("to", "No such tenant");
  if (target.id === id) throw errors.badField("to", "Is the tenant that they are in");
  if (target.status !== "ACTIVE") throw errors.badField("to", `Is ${target.status.toLowerCase()}`);
  return target;
}

/** In the new tenant's scope. No role comes along: they are the old tenant's to give. */
export async function findRolesAfterMove(tx: Tx, order: MoveOrder): Promise<RoleRow[]> {
  const held = await findRoles(tx, choiceForNewcomer(order));
  if (held.length === 0) throw errors.badField("roles", "Needs at least one role");
  return held;
}

async function move(tx: Tx, { actor }: StaffContext, order: MoveOrder, written: ObjectKey[]) {
  const from = { tenantId: order.id, userId: order.userId };
  const target = await findTarget(tx, order);
  const { id: tenantId, slug } = target;
  // In one order, or two moves in opposite directions would wait for each other.
  for (const id of [from.tenantId, tenantId].sort()) await lockTenant(tx, id);
  const account = await getAccount(tx, from.tenantId, from.userId);
  const { email, name, status, emailVerifiedAt, lockedAt } = found(
    await tx.select().from(users).where(userKey(from)),
  );

  const { id: userId } = await withTenantTx({ tenantId }, async (tx) => {
    await assertNotAMember(tx, tenantId, email);
    if (status === "ACTIVE") await claimSeat(tx, tenantId, email);
    await dropInvitationsTo(tx, tenantId, email);
    const role = await findRolesAfterMove(tx, order);
    return insertAccount(tx, { email, name, status, emailVerifiedAt, lockedAt, role });
  });
  await withTenantTx(from, async (tx) => {
    const context = { ...from, actor };
    await audit(context, {
      action: "move_out",
      resource: "users",
      resourceId: account.id,
      targetUserId: account.id,
      payload: { email },
    });
    await leaveTenant(tx, context, account.id);
    const deletion = { ...AS_DELETED, roleIdBeforeDeletion: MOVED_AWAY };
    await keepingAnAdmin(tx, from.tenantId, () =>
      tx.update(users).set(deletion).where(userKey(from)),
    );
  });
  await moveRows(
    await withCustodianTx(tenantId, readLiveTables),
    from,
    { tenantId, userId },
    written,
  );

  await withTenantTx({ tenantId }, async (tx) => {
    const newcomer = await getAccount(tx, tenantId, userId);
    await audit(
      { tenantId, actor },
      {
        action: "move_in",
        resource: "users",
        resourceId: userId,
        targetUserId: userId,
        payload: { email, ...rolesInLog(newcomer.roles) },
      },
    );
    await tellAdminsOfNewcomer(tx, target, newcomer, actor);
    const place = await nameInMail(tx, tenantId);
    await queueMail(tx, {
      to: email,
      subject: `Your account has moved · ${BRAND.name}`,
      heading: `Your account is now in ${place ?? "another organisation"}`,
      paragraphs: ["Your personal files came with it. Sign in again, as you did before."],
      actions: [{ label: "Sign in", url: publicUrl(`/sign-in?tenant=${place ? slug : tenantId}`) }],
    });
  });
  return { tenantId, userId };
}

export async function moveUser(
  staff: StaffContext,
  order: MoveOrder,
): Promise<{ tenantId: string; userId: string }> {
  const written: ObjectKey[] = [];
  return withStaffTx(staff, (tx) =>
    move(tx, staff, order, written).catch(async (error: unknown) => {
      for (const object of written) await (await store()).remove(object);
      const constraint = violatedConstraint(error);
      throw constraint
        ? errors.conflict(`one of their rows cannot move, because of ${constraint}`)
        : error;
    }),
  );
}
