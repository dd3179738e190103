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
import { choiceForNewcomer, choiceIn } from "../roles/choice";
import { permissionsOf, roleColumns, rolesInLog } from "../roles/find-role";
import { assertHolds, assertMayGrant, findGrantableRoles } from "../roles/granting";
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
    const choice = choiceForNewcomer(input, tenantId ? "TENANT_USER" : "PRODUCT_ADMIN");
    const granted = await findGrantableRoles(tx, caller, choice);
    await assertNotAMember(tx, tenantId, input.email);
    if (tenantId) {
      await claimSeat(tx, tenantId, input.email);
      await dropInvitationsTo(tx, tenantId, input.email);
    }
    const user = await insertAccount(tx, { email: input.email, name: input.name, role: granted });
    await mailWelcome(user, caller.tenant?.name ?? `the ${BRAND.name} staff`);
    await audit(caller, event(caller, "create", user, rolesInLog(granted)));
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
    assertHolds(caller, before.permissions);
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
  const { name, status } = change;
  return withAccountTx(caller, async (tx) => {
    await changeAccount(caller, id, async (tx, target) => {
      const choice = choiceIn(change, target.roles);
      const granted = choice && (await findGrantableRoles(tx, caller, choice));
      if (granted && permissionsOf(granted).some((name) => !target.permissions.includes(name)))
        assertMayGiveAccess(caller);
      if (status === "ACTIVE" && target.status !== "ACTIVE") {
        assertMayGiveAccess(caller);
        if (!granted) assertMayGrant(caller, target.permissions);
        if (caller.tenantId) await claimSeat(tx, caller.tenantId, target.email);
      }
      if (caller.tenantId && status === "INACTIVE") await expireInvitationsBy(tx, id);
      const before = { ...rolesInLog(target.roles), status: target.status };
      const payload = { name, status, ...(granted && rolesInLog(granted)), before };
      await audit(caller, event(caller, "update", target, payload));
      return {
        name,
        status,
        tokenVersion: status === "INACTIVE" ? NEXT_TOKEN_VERSION : undefined,
        ...(granted && roleColumns(granted)),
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
