import {
  generateAuthenticationOptions,
  verifyAuthenticationResponse,
} from "@simplewebauthn/server";
import { and, eq, isNull, lt, or } from "drizzle-orm";
import { withAccountTx } from "@/lib/auth/account-scope";
import { signInBrowser } from "@/lib/auth/browser-sign-in";
import { recordFailedSignIn } from "@/lib/auth/failed-sign-in";
import { findAccounts, withCredential, type FoundAccount } from "@/lib/auth/find-accounts";
import type { BrowserStep } from "@/lib/auth/schemas";
import { mine, ownKey } from "@/lib/db/user-rows";
import type { Visitor } from "@/lib/http/caller";
import { errors } from "@/lib/http/errors";
import { issuedAt, newChallenge } from "./challenge";
import { relyingParty } from "./relying-party";
import type { PasskeySignIn } from "./schemas";
import { passkeys } from "./table";

/** It names no account: the device offers the passkeys that it has for this site. */
export async function beginPasskeySignIn() {
  return {
    ...(await generateAuthenticationOptions({
      rpID: relyingParty().expectedRPID,
      challenge: newChallenge("sign-in"),
    })),
  };
}

/** Whether the device verified its user, or undefined if the answer is no good for this account. */
function verify(
  account: FoundAccount,
  response: PasskeySignIn["credential"],
): Promise<boolean | undefined> {
  return withAccountTx(account, async (tx) => {
    const [row] = await tx
      .select()
      .from(passkeys)
      .where(and(mine(passkeys), eq(passkeys.credentialId, response.id)));
    if (!row) return undefined;
    let lastUsedAt: Date | undefined;
    const result = await verifyAuthenticationResponse({
      response,
      ...relyingParty(),
      expectedChallenge: (challenge) => (lastUsedAt = issuedAt("sign-in", challenge)) !== undefined,
      credential: {
        id: row.credentialId,
        publicKey: Buffer.from(row.publicKey, "base64url"),
        counter: row.counter,
      },
      requireUserVerification: false,
    }).catch(() => undefined);
    if (!result?.verified || !lastUsedAt) return undefined;

    // Synced passkeys never count up, so it is the challenge's time that stops a replay.
    const isNewer = or(isNull(passkeys.lastUsedAt), lt(passkeys.lastUsedAt, lastUsedAt));
    const { newCounter: counter, userVerified } = result.authenticationInfo;
    const used = await tx
      .update(passkeys)
      .set({ counter, lastUsedAt })
      .where(and(ownKey(passkeys, row.id), isNewer))
      .returning();
    return used.length > 0 ? userVerified : undefined;
  });
}

export async function signInWithPasskey(
  visitor: Visitor,
  { credential, tenant }: PasskeySignIn,
): Promise<BrowserStep> {
  // Anyone can register any credential id in their own tenant, so only the signature decides.
  const isTheirs = withCredential(passkeys, eq(passkeys.credentialId, credential.id));
  const accounts = await findAccounts(isTheirs, tenant);
  for (const account of accounts) {
    const isUserVerified = await verify(account, credential);
    if (isUserVerified !== undefined)
      return signInBrowser(visitor, [account], isUserVerified ? "verified-passkey" : "passkey");
  }
  const refusal = errors.invalidCredentials();
  for (const account of accounts) await recordFailedSignIn(account, "passkey", refusal);
  throw refusal;
}
