import { and, eq, gt, lt, sql, type SQL } from "drizzle-orm";
import type { Tx } from "../db";
import type { Actor } from "../features/audit/record";
import { assertSystemIsOpen } from "../features/system/lock";
import { userKey } from "../features/users/accounts";
import { users } from "../features/users/table";
import { errors, found, type HttpError } from "../http/errors";
import { forget } from "../http/rate-limit";
import { hashToken, randomToken } from "../secrets";
import { withAccountTx, type AccountScope } from "./account-scope";
import { findAccounts, withCredential, type FoundAccount } from "./find-accounts";
import { lockAccount } from "./proof";
import { mailedTokens, type TokenDetails } from "./table";

export type Purpose = (typeof mailedTokens.$inferSelect)["purpose"];

export function spentLinkError(): HttpError {
  return errors.badInput("this link is invalid, used or expired", {
    token: "This link is invalid, used or expired",
  });
}

interface Grant {
  purpose: Purpose;
  minutes: number;
  details?: TokenDetails;
  token?: string;
}

/** Earlier tokens stay good. Else a stranger could void a link by asking for another. */
export function issueMailedToken(account: AccountScope, grant: Grant): Promise<string> {
  const { purpose, minutes, details, token = randomToken() } = grant;
  return withAccountTx(account, async (tx) => {
    const [holder] = await Promise.all([
      tx.select({ tokenVersion: users.tokenVersion }).from(users).where(userKey(account)),
      tx.delete(mailedTokens).where(lt(mailedTokens.expiresAt, sql`now()`)),
    ]);
    await tx.insert(mailedTokens).values({
      purpose,
      details,
      hash: hashToken(token),
      tokenVersion: found(holder).tokenVersion,
      expiresAt: new Date(Date.now() + minutes * 60_000),
    });
    return token;
  });
}

/** For the account whose scope `tx` is in. */
export async function voidMailedTokens(tx: Tx, purpose: Purpose): Promise<void> {
  await tx.delete(mailedTokens).where(eq(mailedTokens.purpose, purpose));
}

function isLive(token: string, purpose: Purpose): SQL | undefined {
  return and(
    eq(mailedTokens.hash, hashToken(token)),
    eq(mailedTokens.purpose, purpose),
    gt(mailedTokens.expiresAt, sql`now()`),
  );
}

export function accountsOfToken(
  token: string,
  purpose: Purpose,
  tenantName?: string | null,
): Promise<FoundAccount[]> {
  const isCurrent = eq(mailedTokens.tokenVersion, users.tokenVersion);
  return findAccounts(
    withCredential(mailedTokens, and(isLive(token, purpose), isCurrent)),
    tenantName,
  );
}

export async function detailsOf(
  tx: Tx,
  token: string,
  purpose: Purpose,
): Promise<TokenDetails | undefined> {
  return (await tx.select().from(mailedTokens).where(isLive(token, purpose)))[0]?.details;
}

export type TokenHolder = FoundAccount & { actor: Actor; details: TokenDetails };

/** Uses up a token and its account's others of that purpose, and runs `work` in the same transaction. */
export async function spendMailedToken<Result>(
  { token, tenant }: { token: string; tenant?: string | null },
  purpose: Purpose,
  work: (tx: Tx, holder: TokenHolder) => Promise<Result>,
): Promise<Result> {
  const [account] = await accountsOfToken(token, purpose, tenant);
  if (!account) throw spentLinkError();

  const result = await withAccountTx(account, async (tx) => {
    if (account.tenantId) await assertSystemIsOpen(tx);
    // Of two requests that race, only one finds the row.
    await lockAccount(tx, account);
    const details = await detailsOf(tx, token, purpose);
    if (!details) throw spentLinkError();
    await voidMailedTokens(tx, purpose);

    const actor = {
      kind: account.tenantId ? "user" : "staff",
      id: account.userId,
      email: account.email,
    } as const;
    return work(tx, { ...account, actor, details });
  });
  // The links that had used up the limit are void now, so the owner must be able to get another.
  await forget("linksToAccount", `${purpose} ${account.userId}`);
  return result;
}
