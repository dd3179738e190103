// Managing the accounts beside the caller's own: a tenant's members, or for staff the staff.
import { sql } from "drizzle-orm";
import type { PgUpdateSetSource } from "drizzle-orm/pg-core";
import { withAccountTx } from "@/lib/auth/account-scope";
import { mailWelcome } from "@/lib/auth/set-password";
import { BRAND } from "@/lib/brand";
import { readAsTenant, type Tx } from "@/lib/db";
import type { Caller, TenantCaller } from "@/lib/http/caller";
import { errors } from "@/lib/http/errors";
import { audit, type AuditEvent } from "../audit/record";
import { assertMayGiveAccess } from "../impersonation/lasting-access";
import { assertHolds, assertMayGrant, findGrantableRole } from "../roles/granting";
import { insertAccount, NEXT_TOKEN_VERSION, userKey } from "./accounts";
import {
  assertMayBringIn,
  assertMayMail,
  assertNotAMember,
  dropInvitationsTo,
} from "./bringing-in";
import { keepingAnAdmin } from "./last-admin";
import { AS_DELETED, expireInvitationsBy, leaveTenant } from "./leaving";
import { lockAccountsAs } from "./lock-accounts";
import { getAccount, type Account } from "./queries";
import type { NewUser, UserChange } from "./schemas";
import { claimSeat } from "./seats";
import { users } from "./table";

function event(
  caller: Caller,
  action: string,
  { id, email }: { id: string; email: string },
  more = {},
): AuditEvent {
  const resource = caller.tenant ? "users" : "staff";
  return { action, resource, resourceId: id, targetUserId: id, payload: { email, ...more } };
}

export async function addAccount(caller: Caller, input: NewUser): Promise<Account> {
  const { tenantId } = caller;
  await assertMayBringIn(caller);
  await assertMayMail(caller, input.email);
  return withAccountTx(caller, async (tx) => {
    await lockAccountsAs(tx, caller);
    const role = await findGrantableRole(tx, caller, input.role);
    await assertNotAMember(tx, tenantId, input.email);
    if (tenantId) {
      await claimSeat(tx, tenantId, input.email);
      await dropInvitationsTo(tx, tenantId, input.email);
    }
    const user = await insertAccount(tx, { ...input, role: role.id });
    await mailWelcome(user, caller.tenant?.name ?? `the ${BRAND.name} staff`);
    await audit(caller, event(caller, "create", user, { role: role.name }));
    return getAccount(tx, tenantId, user.id);
  });
}

/** For a member who has never signed in, and has lost the link or let it expire. */
export async function resendWelcome(caller: TenantCaller, { id }: { id: string }): Promise<void> {
  await assertMayBringIn(caller);
  const { email } = await readAsTenant(caller, (tx) => getAccount(tx, caller.tenantId, id));
  await assertMayMail(caller, email);
  await withAccountTx(caller, async (tx) => {
    const account = await getAccount(tx, caller.tenantId, id);
    if (account.emailVerified) throw errors.conflict("this member has signed in already");
    await mailWelcome({ ...account, tenantId: caller.tenantId }, caller.tenant.name);
    await audit(caller, event(caller, "resend", account));
  });
}

/** Runs a change to an account that holds no more than the caller does. */
function changeAccount(
  caller: Caller,
  id: string,
  change: (tx: Tx, target: Account) => Promise<PgUpdateSetSource<typeof users>>,
): Promise<void> {
  const { tenantId } = caller;
  return withAccountTx(caller, async (tx) => {
    await lockAccountsAs(tx, caller);
    const before = await getAccount(tx, tenantId, id);
    assertHolds(caller, before.permissions ?? []);
    const values = { ...(await change(tx, before)), updatedAt: sql`now()` };
    await keepingAnAdmin(tx, tenantId, () =>
      tx
        .update(users)
        .set(values)
        .where(userKey({ tenantId, userId: id })),
    );
  });
}

export function updateAccount(caller: Caller, { id, ...change }: UserChange): Promise<Account> {
  const { name, status, role: roleName } = change;
  return withAccountTx(caller, async (tx) => {
    await changeAccount(caller, id, async (tx, target) => {
      const role = roleName ? await findGrantableRole(tx, caller, roleName) : undefined;
      if (role?.permissions.some((permission) => !target.permissions?.includes(permission)))
        assertMayGiveAccess(caller);
      if (status === "ACTIVE" && target.status !== "ACTIVE") {
        assertMayGiveAccess(caller);
        if (roleName === undefined) assertMayGrant(caller, target.permissions ?? []);
        if (caller.tenantId) await claimSeat(tx, caller.tenantId, target.email);
      }
      if (caller.tenantId && status === "INACTIVE") await expireInvitationsBy(tx, id);
      await audit(
        caller,
        event(caller, "update", target, {
          ...change,
          role: role?.name ?? roleName,
          before: { role: target.role, status: target.status },
        }),
      );
      return {
        name,
        status,
        tokenVersion: status === "INACTIVE" ? NEXT_TOKEN_VERSION : undefined,
        roleId: roleName === null ? null : role?.id,
        roleTenantKey: role?.tenantKey,
      };
    });
    return getAccount(tx, caller.tenantId, id);
  });
}

/** A member can be brought back during the tenant's retention, and is then erased. A row of the staff's stays. */
export function removeAccount(caller: Caller, { id }: { id: string }): Promise<void> {
  return changeAccount(caller, id, async (tx, target) => {
    // Else the tenant could shed a lock by adding the address anew.
    if (caller.tenant && target.locked)
      throw errors.conflict("staff have locked this account; deactivate it instead");
    await audit(caller, {
      ...event(caller, caller.tenant ? "user_deleted" : "remove", target),
      isRequired: true,
    });
    if (caller.tenant) await leaveTenant(tx, caller, id);
    return AS_DELETED;
  });
}
