import {
  createCipheriv,
  createDecipheriv,
  createHash,
  createHmac,
  createSecretKey,
  randomBytes,
  type KeyObject,
} from "node:crypto";
import { requiredSetting } from "./settings";

/** 192 random bits, safe in a URL. */
export function randomToken(): string {
  return randomBytes(24).toString("base64url");
}

/** A random token needs no salt and no slow hash: there is nothing to guess. */
export function hashToken(token: string): string {
  return createHash("sha256").update(token).digest("hex");
}

let prepared: { secret: string; key: KeyObject } | undefined;

/** Every page of a list signs a cursor, and with the secret as a string that takes half as long again. */
function secretKey(): KeyObject {
  const secret = requiredSetting("AUTH_SECRET");
  if (prepared?.secret !== secret) prepared = { secret, key: createSecretKey(secret, "utf8") };
  return prepared.key;
}

/** Keyed with AUTH_SECRET. The purpose keeps one use's digests worthless in another. */
export function keyedDigest(purpose: string, message: string): Buffer {
  const hmac = createHmac("sha256", secretKey());
  return hmac.update(`${purpose}\n${message}`).digest();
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

/** Undefined for what was altered, or encrypted in another context or under another AUTH_SECRET. */
export function decrypt(context: string, encrypted: string): string | undefined {
  const bytes = Buffer.from(encrypted, "base64url");
  try {
    const key = keyedDigest("encryption", context);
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
