// What people change about their own account.
import { and, eq, ne, sql } from "drizzle-orm";
import { readAsAccount, withAccountTx } from "@/lib/auth/account-scope";
import { mailAddressProof } from "@/lib/auth/address-proof";
import { signInBrowser } from "@/lib/auth/browser-sign-in";
import { assertNotOwnName } from "@/lib/auth/common-passwords";
import { readAccountFacts } from "@/lib/auth/facts";
import { spendMailedToken } from "@/lib/auth/mailed-tokens";
import { hashPassword, storePassword } from "@/lib/auth/password";
import { isOwnPassword } from "@/lib/auth/password-guesses";
import { assertRecentSignIn } from "@/lib/auth/recent-sign-in";
import type { BrowserStep } from "@/lib/auth/schemas";
import { foundTenant } from "@/lib/auth/sign-up";
import { assertMayEnter, assertTenantIsActive } from "@/lib/auth/standing";
import { mailedTokens, passwords } from "@/lib/auth/table";
import { leaveBinding } from "@/lib/db/privileged";
import type { Caller } from "@/lib/http/caller";
import { visitorOf } from "@/lib/http/client-address";
import { errors, found } from "@/lib/http/errors";
import { spend } from "@/lib/http/rate-limit";
import { audit } from "../audit/record";
import { invitations } from "../invitations/table";
import { endOtherSessions } from "../sessions/operations";
import { assertOwesNoFactor } from "../two-factor/owed";
import { userKey } from "../users/accounts";
import { assertNotAMember } from "../users/bringing-in";
import { lockAccounts } from "../users/lock-accounts";
import { users } from "../users/table";
import { recordCredentialChange, tellOwner } from "./notify";

const resource = "users";

export function changeName(caller: Caller, { name }: { name: string }): Promise<Caller> {
  return withAccountTx(caller, async (tx) => {
    await tx.update(users).set({ name }).where(userKey(caller));
    await audit(caller, {
      action: "update",
      resource,
      resourceId: caller.userId,
      payload: { name },
    });
    return { ...caller, user: { ...caller.user, name } };
  });
}

export async function storedPasswordHash(caller: Caller): Promise<string | undefined> {
  return (await readAsAccount(caller, (tx) => tx.select().from(passwords)))[0]?.hash;
}

/** Ends the account's other sessions, and the links that were mailed under the old password. */
export async function changePassword(
  caller: Caller,
  input: { currentPassword?: string; password: string },
): Promise<void> {
  assertNotOwnName(input.password, caller.user, caller.tenant?.name);
  const storedHash = await storedPasswordHash(caller);
  if (!storedHash) assertRecentSignIn(caller);
  else if (!(await isOwnPassword(caller, storedHash, input.currentPassword ?? "")))
    throw errors.badField("currentPassword", "Is not your password");

  const passwordHash = await hashPassword(input.password);
  await withAccountTx(caller, async (tx) => {
    await endOtherSessions(tx, caller);
    await storePassword(tx, passwordHash);
    await tx.delete(mailedTokens).where(ne(mailedTokens.purpose, "verify-email"));
    const event = { action: "set_password", resource, resourceId: caller.userId };
    await recordCredentialChange(tx, caller, event, "Your password was changed");
  });
}

/** Nothing changes until the new address is proved. The old one is told now, while it can object. */
export async function requestAddressChange(
  caller: Caller,
  { email }: { email: string },
): Promise<void> {
  if (email === caller.user.email) throw errors.badField("email", "Is your address already");
  await spend("mailToSelf", caller.userId);
  await withAccountTx(caller, async (tx) => {
    await mailAddressProof(caller, email, "change-email");
    const event = {
      action: "request_email_change",
      resource,
      resourceId: caller.userId,
      payload: { email },
    };
    await recordCredentialChange(
      tx,
      caller,
      event,
      `A change of your address to ${email} was asked for`,
    );
  });
}

export function confirmAddressChange(link: { token: string }): Promise<void> {
  return spendMailedToken(link, "change-email", async (tx, account) => {
    const { tenantId, userId, details } = account;
    const email = details.newEmail ?? account.email;
    const facts = found([await readAccountFacts({ id: tenantId, sub: userId })]);
    assertMayEnter(facts);
    assertTenantIsActive(facts);
    if (facts.user.status !== "ACTIVE") throw errors.refused("USER_INACTIVE");

    await lockAccounts(tx, tenantId);
    await assertNotAMember(tx, tenantId, email);
    await tx
      .update(users)
      .set({ email, emailVerifiedAt: sql`now()` })
      .where(userKey(account));
    // Links in the old mailbox must stop working, and an invitation to the new one has no taker.
    await tx.delete(mailedTokens);
    if (tenantId)
      await tx
        .delete(invitations)
        .where(and(eq(invitations.tenantId, tenantId), eq(invitations.email, email)));
    await audit(account, {
      action: "change_email",
      resource,
      resourceId: userId,
      targetUserId: userId,
      payload: { email },
      // Its actor's address is the only record of the old one.
      isRequired: true,
    });
    const advice = "If it was not you, ask your admin or our support to lock the account now.";
    if (account.provedAt)
      await tellOwner(tx, account, `Your address was changed to ${email}`, advice);
  });
}

/** A new tenant for the same proved address. Its account starts with no credential but the mailbox. */
export async function foundAnother(
  caller: Caller,
  { name: organization }: { name: string },
  headers: Headers,
): Promise<BrowserStep> {
  const { name, email, emailVerified } = caller.user;
  assertOwesNoFactor(caller);
  if (!emailVerified) throw errors.refused("EMAIL_NOT_VERIFIED");
  const visitor = visitorOf(headers);
  await spend("signUp", visitor.network);
  return leaveBinding("platform", async () => {
    const { user } = await foundTenant({ name, email, organization, emailVerifiedAt: new Date() });
    return signInBrowser(visitor, [{ ...user, userId: user.id }], "new-organisation");
  });
}
