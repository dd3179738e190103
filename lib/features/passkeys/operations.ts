import { generateRegistrationOptions, verifyRegistrationResponse } from "@simplewebauthn/server";
import { readAsAccount, withAccountTx } from "@/lib/auth/account-scope";
import { asChoice } from "@/lib/auth/find-accounts";
import { sessionOf } from "@/lib/auth/recent-sign-in";
import { BRAND } from "@/lib/brand";
import { tenantKeyOf } from "@/lib/db/tenant-key";
import { mine, ownKey } from "@/lib/db/user-rows";
import { readableDomains } from "@/lib/domains";
import type { Caller } from "@/lib/http/caller";
import { errors, found } from "@/lib/http/errors";
import { recordCredentialChange } from "../account/notify";
import { audit } from "../audit/record";
import { issuedAt, newChallenge } from "./challenge";
import { relyingParty } from "./relying-party";
import type { NewPasskey } from "./schemas";
import { passkeys } from "./table";

type Row = typeof passkeys.$inferSelect;

const resource = "passkeys";
const MOST_PASSKEYS = 20;

const purposeOf = (caller: Caller): string => `register ${sessionOf(caller).id}`;

export async function beginRegistration(caller: Caller) {
  const existing = await readAsAccount(caller, (tx) =>
    tx.select().from(passkeys).where(mine(passkeys)),
  );
  if (existing.length >= MOST_PASSKEYS)
    throw errors.conflict(`an account has ${MOST_PASSKEYS} passkeys at most`);
  const options = await generateRegistrationOptions({
    rpName: BRAND.name,
    rpID: relyingParty().expectedRPID,
    // The account and not the address, or a device would overwrite one tenant's key with another's.
    userID: Buffer.from((tenantKeyOf(caller.tenantId) + caller.userId).replaceAll("-", ""), "hex"),
    userName: `${readableDomains(caller.user.email)} (${asChoice(caller).slug})`,
    userDisplayName: caller.user.name,
    challenge: newChallenge(purposeOf(caller)),
    excludeCredentials: existing.map(({ credentialId }) => ({ id: credentialId })),
    authenticatorSelection: { residentKey: "required", userVerification: "preferred" },
  });
  return { ...options };
}

export async function finishRegistration(
  caller: Caller,
  { name, credential: response }: NewPasskey,
): Promise<Row> {
  const result = await verifyRegistrationResponse({
    response,
    ...relyingParty(),
    expectedChallenge: (challenge) => issuedAt(purposeOf(caller), challenge) !== undefined,
    requireUserVerification: false,
  }).catch(() => undefined);
  // The id in the signed data has no bound of its own.
  if (!result?.verified || result.registrationInfo.credential.id !== response.id)
    throw errors.badField("credential", "Could not be verified; try again");

  const { id: credentialId, publicKey, counter } = result.registrationInfo.credential;
  const values = {
    name,
    credentialId,
    counter,
    publicKey: Buffer.from(publicKey).toString("base64url"),
  };
  return withAccountTx(caller, async (tx) => {
    const [row] = await tx.insert(passkeys).values(values).onConflictDoNothing().returning();
    if (!row) throw errors.conflict("this passkey is registered already");
    await recordCredentialChange(
      tx,
      caller,
      { action: "create", resource, resourceId: row.id, payload: { name } },
      "A passkey was added",
    );
    return row;
  });
}

export function renamePasskey(
  caller: Caller,
  { id, name }: { id: string; name: string },
): Promise<Row> {
  return withAccountTx(caller, async (tx) => {
    const row = found(
      await tx.update(passkeys).set({ name }).where(ownKey(passkeys, id)).returning(),
    );
    await audit(caller, { action: "update", resource, resourceId: id, payload: { name } });
    return row;
  });
}

export function removePasskey(caller: Caller, { id }: { id: string }): Promise<void> {
  return withAccountTx(caller, async (tx) => {
    const { name } = found(await tx.delete(passkeys).where(ownKey(passkeys, id)).returning());
    await recordCredentialChange(
      tx,
      caller,
      { action: "delete", resource, resourceId: id, payload: { name } },
      "A passkey was removed",
    );
  });
}
