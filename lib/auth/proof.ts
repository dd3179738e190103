import { eq } from "drizzle-orm";
import type { Tx } from "../db";
import type { SignInMethod } from "../features/sessions/table";
import { userKey } from "../features/users/accounts";
import { users } from "../features/users/table";
import { errors } from "../http/errors";
import type { AccountScope } from "./account-scope";
import { passwords } from "./table";

export type ProvedAccount = AccountScope & {
  tokenVersion: number;
  passwordHash?: string | null;
  isTenantDeleted?: boolean;
};

/** Sign-ins and changes of credentials take turns here, so that neither acts on a stale reading. */
export async function lockAccount(tx: Tx, account: AccountScope): Promise<void> {
  await tx.select({ id: users.id }).from(users).where(userKey(account)).for("no key update");
}

/** A password is checked outside any transaction, so it may have been changed since. */
export async function assertProofHolds(
  tx: Tx,
  account: ProvedAccount,
  method: SignInMethod,
): Promise<void> {
  await lockAccount(tx, account);
  if (method !== "password") return;
  if ((await tx.$count(passwords, eq(passwords.hash, account.passwordHash ?? ""))) === 0)
    throw errors.invalidCredentials();
}
