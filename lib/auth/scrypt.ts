// Better Auth's password hashes, which an adoption brings in. They do not state their cost, as it is fixed.
import { scrypt, timingSafeEqual } from "node:crypto";

/** The salt and the key, in hex. */
export const SCRYPT_HASH = /^[0-9a-f]{32}:[0-9a-f]{128}$/;

// It takes 32 MiB, which is just over what Node.js allows by default.
const COST = { N: 16_384, r: 16, p: 1, maxmem: 64 * 2 ** 20 };

export function verifyScrypt(storedHash: string, password: string): Promise<boolean> {
  // The salt is that text itself, and not the bytes that it spells.
  const [salt = "", key = ""] = storedHash.split(":");
  const expected = Buffer.from(key, "hex");
  return new Promise((resolve, reject) =>
    scrypt(password, salt, expected.length, COST, (error, actual) =>
      error ? reject(error) : resolve(timingSafeEqual(actual, expected)),
    ),
  );
}
