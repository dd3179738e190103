import { randomBytes } from "node:crypto";
import { and, eq, isNotNull, lt } from "drizzle-orm";
import { Secret, TOTP } from "otpauth";
import { readAsAccount, type AccountScope } from "@/lib/auth/account-scope";
import type { ProvedAccount } from "@/lib/auth/proof";
import type { Tx } from "@/lib/db";
import { mine } from "@/lib/db/user-rows";
import { forget, refund, spend, type Use } from "@/lib/http/rate-limit";
import { decrypt, hashToken } from "@/lib/secrets";
import type { SignInMethod } from "../sessions/table";
import { authenticators, recoveryCodes } from "./table";

const RECOVERY_CODES = 10;

/** Binds an encrypted secret to its user, so that it is worthless in another's row. */
export const secretContext = (userId: string): string => `totp ${userId}`;

/** As people type or paste them: with spaces or dashes, in any case or width. */
const bare = (code: string): string => code.normalize("NFKC").replace(/[\s-]/g, "").toUpperCase();

/** A passkey that has verified its user is two factors by itself. Nothing else is. */
export async function needsCode(account: AccountScope, method?: SignInMethod): Promise<boolean> {
  if (method === "verified-passkey") return false;
  const count = await readAsAccount(account, (tx) =>
    tx.$count(authenticators, and(mine(authenticators), isNotNull(authenticators.confirmedAt))),
  );
  return count > 0;
}

async function spendAppCode(tx: Tx, token: string): Promise<boolean> {
  const [row] = await tx.select().from(authenticators).where(mine(authenticators));
  const secret = row && decrypt(secretContext(row.userId), row.encryptedSecret);
  if (!secret) return false;
  const [totp, timestamp] = [new TOTP({ secret }), Date.now()];
  // One step either way, for clocks that differ.
  const offset = totp.validate({ token, timestamp, window: 1 });
  if (offset === null) return false;
  const step = totp.counter({ timestamp }) + offset;
  const isNewer = and(mine(authenticators), lt(authenticators.lastStep, step));
  return (
    (await tx.update(authenticators).set({ lastStep: step }).where(isNewer).returning()).length > 0
  );
}

async function spendRecoveryCode(tx: Tx, code: string): Promise<boolean> {
  const isThis = and(mine(recoveryCodes), eq(recoveryCodes.hash, hashToken(code)));
  return (await tx.delete(recoveryCodes).where(isThis).returning()).length > 0;
}

/** Uses a code up, if it is good. Call it within `limitingGuesses`. */
export function spendCode(tx: Tx, typed: string): Promise<boolean> {
  const code = bare(typed);
  return (/^\d{6}$/.test(code) ? spendAppCode : spendRecoveryCode)(tx, code);
}

const guessesAt = (userId: string): Use => ["failedChecksOfAccount", `code ${userId}`];

/**
 * Counts an attempt that throws. Only someone past the first factor can run into the limit. It
 * outlives a reset of the password, which whoever reads the mailbox can repeat.
 */
export async function limitingGuesses<Result>(
  { userId }: ProvedAccount,
  attempt: () => Promise<Result>,
): Promise<Result> {
  await spend(...guessesAt(userId));
  const result = await attempt();
  await refund(...guessesAt(userId));
  return result;
}

/** For when staff have dropped the secret that the guesses were aimed at. */
export function forgetGuesses({ userId }: AccountScope): Promise<void> {
  return forget(...guessesAt(userId));
}

/** Replaces the user's recovery codes. With 120 random bits each, a fast hash is enough. */
export async function issueRecoveryCodes(tx: Tx): Promise<string[]> {
  const codes = Array.from(
    { length: RECOVERY_CODES },
    () => Secret.fromHex(randomBytes(15).toString("hex")).base32,
  );
  await tx.delete(recoveryCodes).where(mine(recoveryCodes));
  await tx.insert(recoveryCodes).values(codes.map((code) => ({ hash: hashToken(code) })));
  return codes.map((code) => code.toLowerCase().replace(/.{4}(?!$)/g, "$&-"));
}
