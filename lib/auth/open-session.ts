import { and, lt, sql } from "drizzle-orm";
import { mine } from "../db/user-rows";
import { audit } from "../features/audit/record";
import { isSignUpClosed } from "../features/invitations/closed-sign-up";
import { decideLicensed } from "../features/licenses/access";
import { sessions, type SignInMethod } from "../features/sessions/table";
import { limitingGuesses, needsCode, spendCode } from "../features/two-factor/codes";
import type { Visitor } from "../http/caller";
import { errors, found } from "../http/errors";
import { withAccountTx } from "./account-scope";
import { readAccountFacts, type AccountFacts } from "./facts";
import { recordFailedSignIn } from "./failed-sign-in";
import { assertProofHolds, type ProvedAccount } from "./proof";
import { claimsOf, SESSION_SECONDS, type SessionClaims } from "./session-token";
import { assertMayEnter, assertTenantIsActive, toCaller } from "./standing";

function assertMaySignIn(facts: AccountFacts): void {
  assertMayEnter(facts);
  if (facts.user.status !== "ACTIVE") throw errors.refused("USER_INACTIVE");
  if (!facts.isCredentialLive) throw errors.invalidCredentials();
  assertTenantIsActive(facts);

  // Else anyone could get in by claiming an address in a licensed domain.
  if (isSignUpClosed() && !facts.user.emailVerifiedAt) {
    throw errors.refused("EMAIL_NOT_VERIFIED");
  }

  // Without a licence, those who could renew it still get in.
  if (!facts.tenant || facts.permissions.includes("billing:write")) return;
  const access = decideLicensed(facts.licenses, new Date());
  if (!access.allowed) throw errors.subscriptionRequired(access.reason);
}

/** Whom a session is for. A browser's is held to more: see recent-sign-in.ts and `isAwake`. */
export type Holder = "browser" | "program";

/** Every way of signing in ends here, so none can skip the second factor or the account's standing. */
export async function openSession(
  account: ProvedAccount,
  visitor: Visitor,
  method: SignInMethod,
  code?: string | null,
  holder: Holder = "browser",
): Promise<SessionClaims> {
  const open = () => insertSession(account, visitor, method, code, holder);
  try {
    return await (code ? limitingGuesses(account, open) : open());
  } catch (refusal) {
    await recordFailedSignIn(account, method, refusal);
    throw refusal;
  }
}

/** One transaction, so that a sign-in that is refused uses up no code. */
function insertSession(
  account: ProvedAccount,
  visitor: Visitor,
  method: SignInMethod,
  code: string | null | undefined,
  holder: Holder,
): Promise<SessionClaims> {
  return withAccountTx(account, async (tx) => {
    await assertProofHolds(tx, account, method);
    if (await needsCode(account, method)) {
      if (!code) throw errors.codeRequired();
      if (!(await spendCode(tx, code))) throw errors.invalidCode();
    }

    await tx.delete(sessions).where(and(mine(sessions), lt(sessions.expiresAt, sql`now()`)));
    const session = found(
      await tx
        .insert(sessions)
        .values({
          method,
          isBrowser: holder === "browser",
          tokenVersion: account.tokenVersion,
          userAgent: visitor.headers.get("user-agent")?.slice(0, 300),
          address: visitor.address,
          expiresAt: new Date(Date.now() + SESSION_SECONDS * 1000),
        })
        .returning({ id: sessions.id }),
    );
    const { tenantId, userId, tokenVersion } = account;
    const held = { id: tenantId, sub: userId, sid: session.id, v: tokenVersion };
    const facts = await readAccountFacts(held);
    if (!facts) throw errors.invalidCredentials();
    assertMaySignIn(facts);

    const caller = toCaller(facts);
    await audit(caller, {
      action: "sign_in",
      resource: "sessions",
      resourceId: session.id,
      payload: { method },
      isQuiet: true,
    });
    return claimsOf(caller);
  });
}
