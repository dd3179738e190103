// A challenge is its time, random bytes and a signature, so asking for one stores nothing.
import { randomBytes } from "node:crypto";
import { acceptedDigests, isSameSecret, keyedDigest } from "@/lib/secrets";

const LIFETIME_MS = 5 * 60_000;
const BODY_BYTES = 22;

export function newChallenge(purpose: string, now: number = Date.now()): Uint8Array<ArrayBuffer> {
  const body = randomBytes(BODY_BYTES);
  body.writeUIntBE(now, 0, 6);
  return Buffer.concat([body, keyedDigest(`passkey ${purpose}`, body.toString("hex"))]);
}

/** When a challenge was issued, if that was here, for this purpose, and lately. */
export function issuedAt(purpose: string, challenge: string): Date | undefined {
  const given = Buffer.from(challenge, "base64url");
  const digests = acceptedDigests(`passkey ${purpose}`, given.toString("hex", 0, BODY_BYTES));
  if (!digests.some((digest) => isSameSecret(given.subarray(BODY_BYTES), digest))) return undefined;
  const time = given.readUIntBE(0, 6);
  return Date.now() - time < LIFETIME_MS ? new Date(time) : undefined;
}
