// Locking an account and signing it out: a tenant's user, or with a null tenant a member of staff.
import { sql } from "drizzle-orm";
import type { PgUpdateSetSource } from "drizzle-orm/pg-core";
import { withAccountTx, type AccountScope } from "@/lib/auth/account-scope";
import { withStaffTx } from "@/lib/db/privileged";
import { mine } from "@/lib/db/user-rows";
import type { StaffContext } from "@/lib/http/caller";
import { audit } from "../audit/record";
import { passkeys } from "../passkeys/table";
import { forgetGuesses } from "../two-factor/codes";
import { dropAuthenticator } from "../two-factor/operations";
import { NEXT_TOKEN_VERSION, userKey } from "../users/accounts";
import { keepingAnAdmin } from "../users/last-admin";
import { lockAccounts } from "../users/lock-accounts";
import { getAccount, type Account } from "../users/queries";
import { users } from "../users/table";

function actOn(
  staff: StaffContext,
  target: AccountScope,
  action: string,
  values: PgUpdateSetSource<typeof users>,
): Promise<Account> {
  const { tenantId, userId } = target;
  return withStaffTx(staff, async (tx) => {
    await lockAccounts(tx, tenantId);
    const change = () => tx.update(users).set(values).where(userKey(target));
    // A tenant's last admin can be locked, since staff can undo that. Nobody could for their own.
    await (tenantId ? change() : keepingAnAdmin(tx, null, change));
    const account = await getAccount(tx, tenantId, userId);
    const resource = tenantId ? "users" : "staff";
    const event = {
      action,
      resource,
      resourceId: userId,
      targetUserId: userId,
      payload: { email: account.email },
    };
    await audit({ tenantId, actor: staff.actor }, event);
    return account;
  });
}

export function setLock(
  staff: StaffContext,
  target: AccountScope,
  locked: boolean,
): Promise<Account> {
  return actOn(staff, target, locked ? "lock" : "unlock", { lockedAt: locked ? sql`now()` : null });
}

export async function signOutEverywhere(staff: StaffContext, target: AccountScope): Promise<void> {
  await actOn(staff, target, "sign_out_everywhere", { tokenVersion: NEXT_TOKEN_VERSION });
}

/** For someone who has lost their second factor. It drops their passkeys too, and signs them out. */
export async function resetTwoFactor(staff: StaffContext, target: AccountScope): Promise<void> {
  await withStaffTx(staff, async () => {
    await actOn(staff, target, "reset_two_factor", { tokenVersion: NEXT_TOKEN_VERSION });
    await dropAuthenticator(target);
    await withAccountTx(target, (tx) => tx.delete(passkeys).where(mine(passkeys)));
  });
  await forgetGuesses(target);
}
