import { isNull, sql } from "drizzle-orm";
import { Secret, TOTP } from "otpauth";
import { renderSVG } from "uqr";
import { readAsAccount, withAccountTx, type AccountScope } from "@/lib/auth/account-scope";
import { asChoice } from "@/lib/auth/find-accounts";
import { BRAND } from "@/lib/brand";
import { mine } from "@/lib/db/user-rows";
import { readableDomains } from "@/lib/domains";
import type { Caller } from "@/lib/http/caller";
import { errors } from "@/lib/http/errors";
import { encrypt } from "@/lib/secrets";
import { recordCredentialChange } from "../account/notify";
import { endOtherSessions } from "../sessions/operations";
import { issueRecoveryCodes, limitingGuesses, secretContext, spendCode } from "./codes";
import { authenticators, recoveryCodes } from "./table";

const resource = "two-factor";
const isOnAlready = () => errors.conflict("two-factor authentication is on already");

export async function readTwoFactor(caller: Caller) {
  const recoveryCodesLeft = await readAsAccount(caller, (tx) =>
    tx.$count(recoveryCodes, mine(recoveryCodes)),
  );
  return { ...caller.twoFactor, recoveryCodesLeft };
}

/** Makes a secret. It counts for nothing until `confirmAuthenticator` has seen a code from it. */
export function beginAuthenticator(caller: Caller) {
  const secret = new Secret({ size: 20 });
  const uri = new TOTP({
    secret,
    issuer: BRAND.name,
    label: `${readableDomains(caller.user.email)} (${asChoice(caller).slug})`,
  }).toString();
  return withAccountTx(caller, async (tx) => {
    const values = {
      encryptedSecret: encrypt(secretContext(caller.userId), secret.base32),
      lastStep: 0,
    };
    const stored = await tx
      .insert(authenticators)
      .values(values)
      .onConflictDoUpdate({
        target: [authenticators.tenantKey, authenticators.userId],
        set: values,
        setWhere: isNull(authenticators.confirmedAt),
      })
      .returning();
    if (stored.length === 0) throw isOnAlready();
    return {
      secret: secret.base32,
      uri,
      qrCode: `data:image/svg+xml;base64,${btoa(renderSVG(uri, { border: 3 }))}`,
    };
  });
}

/** Ends the other sessions, so that every live one has seen the second factor. */
export async function confirmAuthenticator(caller: Caller, { code }: { code: string }) {
  if (caller.twoFactor.hasAuthenticator) throw isOnAlready();
  await limitingGuesses(caller, async () => {
    if (!(await withAccountTx(caller, (tx) => spendCode(tx, code))))
      throw errors.badField("code", "Is wrong, or was used already");
  });
  return withAccountTx(caller, async (tx) => {
    await endOtherSessions(tx, caller);
    await tx
      .update(authenticators)
      .set({ confirmedAt: sql`now()` })
      .where(mine(authenticators));
    await recordCredentialChange(
      tx,
      caller,
      { action: "enable", resource },
      "Two-factor authentication was turned on",
    );
    return { recoveryCodes: await issueRecoveryCodes(tx) };
  });
}

function assertIsOn({ twoFactor }: Caller): void {
  if (!twoFactor.hasAuthenticator) throw errors.conflict("two-factor authentication is off");
}

export function replaceRecoveryCodes(caller: Caller) {
  assertIsOn(caller);
  return withAccountTx(caller, async (tx) => {
    await recordCredentialChange(
      tx,
      caller,
      { action: "replace_codes", resource },
      "Your recovery codes were replaced",
    );
    return { recoveryCodes: await issueRecoveryCodes(tx) };
  });
}

export function dropAuthenticator(account: AccountScope): Promise<void> {
  return withAccountTx(account, async (tx) => {
    for (const table of [authenticators, recoveryCodes]) await tx.delete(table).where(mine(table));
  });
}

/** Allowed where it is required too, as the way to move to a new phone: the gate then asks for one. */
export function removeAuthenticator(caller: Caller): Promise<void> {
  assertIsOn(caller);
  return withAccountTx(caller, async (tx) => {
    await dropAuthenticator(caller);
    await recordCredentialChange(
      tx,
      caller,
      { action: "disable", resource },
      "Two-factor authentication was turned off",
    );
  });
}
