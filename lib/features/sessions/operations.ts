import Bowser from "bowser";
import { and, eq, gt, isNull, ne, or, sql } from "drizzle-orm";
import { readAsAccount, withAccountTx } from "@/lib/auth/account-scope";
import { voidMailedTokens } from "@/lib/auth/mailed-tokens";
import { lockAccount } from "@/lib/auth/proof";
import type { Tx } from "@/lib/db";
import { listOwn, ownKey } from "@/lib/db/user-rows";
import type { Caller } from "@/lib/http/caller";
import { found } from "@/lib/http/errors";
import type { ListInput } from "@/lib/http/paging";
import { audit } from "../audit/record";
import { isAwake } from "./idle";
import { sessions } from "./table";

const resource = "sessions";

function describeDevice(userAgent: string | null): string {
  if (!userAgent) return "Unknown device";
  const { browser, os } = Bowser.parse(userAgent);
  return browser.name && os.name
    ? `${browser.name} on ${os.name}`
    : (userAgent.split(" ")[0] ?? userAgent);
}

export async function listSessions(caller: Caller, input: ListInput) {
  const isLive = and(
    gt(sessions.expiresAt, sql`now()`),
    or(isNull(sessions.tokenVersion), eq(sessions.tokenVersion, caller.tokenVersion)),
    isAwake(),
  );
  const page = await readAsAccount(caller, (tx) => listOwn(tx, sessions, input, isLive));
  const data = page.data.map((row) => ({
    ...row,
    device: describeDevice(row.userAgent),
    isCurrent: row.id === caller.session?.id,
  }));
  return { ...page, data };
}

export function revokeSession(caller: Caller, { id }: { id: string }): Promise<void> {
  return withAccountTx(caller, async (tx) => {
    found(await tx.delete(sessions).where(ownKey(sessions, id)).returning());
    await audit(caller, { action: "revoke", resource, resourceId: id });
  });
}

/** In the caller's own scope. A change of address that one of them has begun ends with them. */
export async function endOtherSessions(tx: Tx, caller: Caller): Promise<void> {
  const { userId, session } = caller;
  await lockAccount(tx, caller);
  await voidMailedTokens(tx, "change-email");
  await tx
    .delete(sessions)
    .where(and(eq(sessions.userId, userId), session ? ne(sessions.id, session.id) : undefined));
}

export function revokeOtherSessions(caller: Caller): Promise<void> {
  return withAccountTx(caller, async (tx) => {
    await endOtherSessions(tx, caller);
    await audit(caller, { action: "revoke_others", resource });
  });
}
