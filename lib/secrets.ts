import {
  createCipheriv,
  createDecipheriv,
  createHash,
  createHmac,
  createSecretKey,
  randomBytes,
  timingSafeEqual,
  type KeyObject,
} from "node:crypto";
import { requiredSetting, settings } from "./settings";

/** 192 random bits, safe in a URL. */
export function randomToken(): string {
  return randomBytes(24).toString("base64url");
}

/** A random token needs no salt and no slow hash: there is nothing to guess. */
export function hashToken(token: string): string {
  return createHash("sha256").update(token).digest("hex");
}

/** The first seals and signs. Each of them opens. */
export function authSecrets(): [current: string, ...previous: string[]] {
  const previous = settings().AUTH_SECRET_PREVIOUS;
  return [requiredSetting("AUTH_SECRET"), ...(previous ? [previous] : [])];
}

let prepared: { secret: string; key: KeyObject } | undefined;

/** Every page of a list signs a cursor, and with the secret as a string that takes half as long again. */
function secretKey(): KeyObject {
  const secret = requiredSetting("AUTH_SECRET");
  if (prepared?.secret !== secret) prepared = { secret, key: createSecretKey(secret, "utf8") };
  return prepared.key;
}

function digestUnder(key: KeyObject | string, purpose: string, message: string): Buffer {
  return createHmac("sha256", key).update(`${purpose}\n${message}`).digest();
}

/** Keyed with AUTH_SECRET. The purpose keeps one use's digests worthless in another. */
export function keyedDigest(purpose: string, message: string): Buffer {
  return digestUnder(secretKey(), purpose, message);
}

/** For checking a digest that was handed out, which may have been before a change of AUTH_SECRET. */
export function acceptedDigests(purpose: string, message: string): Buffer[] {
  return authSecrets().map((secret) => digestUnder(secret, purpose, message));
}

/** In a time that does not tell how much of it was right. */
export function isSameSecret(given: Buffer | string, expected: Buffer | string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(expected)];
  return a.length === b.length && timingSafeEqual(a, b);
}

const [IV_BYTES, TAG_BYTES] = [12, 16];

/** AES-256-GCM, under a key made from AUTH_SECRET for this context alone. */
export function encrypt(context: string, text: string): string {
  const iv = randomBytes(IV_BYTES);
  const cipher = createCipheriv("aes-256-gcm", keyedDigest("encryption", context), iv);
  return Buffer.concat([iv, cipher.update(text), cipher.final(), cipher.getAuthTag()]).toString(
    "base64url",
  );
}

function decryptUnder(key: Buffer, encrypted: string): string | undefined {
  const bytes = Buffer.from(encrypted, "base64url");
  try {
    const decipher = createDecipheriv("aes-256-gcm", key, bytes.subarray(0, IV_BYTES), {
      authTagLength: TAG_BYTES,
    });
    decipher.setAuthTag(bytes.subarray(-TAG_BYTES));
    return Buffer.concat([
      decipher.update(bytes.subarray(IV_BYTES, -TAG_BYTES)),
      decipher.final(),
    ]).toString();
  } catch {
    return undefined;
  }
}

/** Undefined for what was altered, or encrypted in another context or under neither secret. */
export function decrypt(context: string, encrypted: string): string | undefined {
  return acceptedDigests("encryption", context)
    .map((key) => decryptUnder(key, encrypted))
    .find((text) => text !== undefined);
}

/** The same text under AUTH_SECRET, unchanged if it is so already. Undefined as for `decrypt`. */
export function reencrypt(context: string, encrypted: string): string | undefined {
  if (decryptUnder(keyedDigest("encryption", context), encrypted) !== undefined) return encrypted;
  const text = decrypt(context, encrypted);
  return text === undefined ? undefined : encrypt(context, text);
}
