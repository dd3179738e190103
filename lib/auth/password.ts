import { hash, verify } from "@node-rs/argon2";
import { verify as verifyBcrypt } from "@node-rs/bcrypt";
import { sql } from "drizzle-orm";
import pLimit from "p-limit";
import type { Tx } from "../db";
import { errors } from "../http/errors";
import { processWide } from "../process-wide";
import { SCRYPT_HASH, verifyScrypt } from "./scrypt";
import { passwords } from "./table";

// argon2id is the library's default variant. The cost is OWASP's: 19 MiB, two passes, one lane.
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

const MOST_WAITING = 200;

// Half of Node.js's threads. The others stay free for files, DNS and the decrypting of sessions.
const hashers = processWide("hashers", () =>
  pLimit(Math.ceil((Number(process.env.UV_THREADPOOL_SIZE) || 4) / 2)),
);

async function inTurn<Result>(hashing: () => Promise<Result>): Promise<Result> {
  if (hashers.pendingCount >= MOST_WAITING) throw errors.busy();
  return hashers(hashing);
}

// The same password can arrive composed or decomposed, depending on the keyboard.
const normal = (password: string): string => password.normalize("NFKC");

/** Slow on purpose: call it before a transaction, not inside one. */
export function hashPassword(password: string): Promise<string> {
  return inTurn(() => hash(normal(password), COST));
}

/** A hash from another application was made from the password as it was typed. */
const formsOf = (password: string): string[] => [...new Set([normal(password), password])];

function check(storedHash: string, form: string): Promise<boolean> {
  if (storedHash.startsWith("$2")) return verifyBcrypt(form, storedHash);
  return SCRYPT_HASH.test(storedHash) ? verifyScrypt(storedHash, form) : verify(storedHash, form);
}

export async function passwordMatches(storedHash: string, password: string): Promise<boolean> {
  for (const form of formsOf(password))
    if (await inTurn(() => check(storedHash, form))) return true;
  return false;
}

/** Takes as long as a wrong password does, for an address that has none. */
export async function imitateCheck(password: string): Promise<void> {
  for (const form of formsOf(password)) await inTurn(() => hash(form, COST));
}

/** Whether `hashPassword` would make another kind today: after an adoption, or a change of cost. */
export function isOutdated(storedHash: string): boolean {
  const { memoryCost, timeCost, parallelism } = COST;
  return !storedHash.startsWith(`$argon2id$v=19$m=${memoryCost},t=${timeCost},p=${parallelism}$`);
}

/** Sets the password of the user whose scope `tx` is in. */
export async function storePassword(tx: Tx, passwordHash: string): Promise<void> {
  await tx
    .insert(passwords)
    .values({ hash: passwordHash })
    .onConflictDoUpdate({
      target: [passwords.tenantKey, passwords.userId],
      // Not `now()`, which Citus refuses here.
      set: { hash: passwordHash, updatedAt: sql`excluded.updated_at` },
    });
}
