// For a tenant's tokens, and for staff the platform's.
import { randomUUID } from "node:crypto";
import { and, eq } from "drizzle-orm";
import { readAsAccount, withAccountTx } from "@/lib/auth/account-scope";
import type { Tx } from "@/lib/db";
import { listSelected } from "@/lib/db/rows";
import type { Caller } from "@/lib/http/caller";
import { errors, found } from "@/lib/http/errors";
import type { ListInput } from "@/lib/http/paging";
import { hashToken } from "@/lib/secrets";
import { audit } from "../audit/record";
import { assertMayGiveAccess } from "../impersonation/lasting-access";
import { assertHolds } from "../roles/granting";
import { newAccessToken } from "../tokens/format";
import { insertAccount, userKey } from "../users/accounts";
import { AS_DELETED, leaveTenant } from "../users/leaving";
import { lockAccountsAs } from "../users/lock-accounts";
import { withMaker, withMakers } from "../users/maker";
import { users } from "../users/table";
import { serviceTokenKey, serviceTokensOf } from "./queries";
import type { NewServiceToken, Rotation } from "./schemas";
import { serviceTokens, type ServiceTokenRow } from "./table";

const resource = "service-tokens";
const MOST_TOKENS = 100;

const inHours = (hours: number) => new Date(Date.now() + hours * 3_600_000);
const endAfter = (days?: number | null) => (typeof days === "number" ? inHours(days * 24) : days);

function shown<Row extends ServiceTokenRow>(row: Row) {
  const [{ expiresAt, oldTokenUntil }, now] = [row, new Date()];
  return {
    ...row,
    isExpired: expiresAt !== null && expiresAt <= now,
    oldTokenUntil: oldTokenUntil && oldTokenUntil > now ? oldTokenUntil : null,
  };
}

function newSecret({ tenantId }: Caller, id: string) {
  const token = newAccessToken({ tenantId, userId: id }, "service");
  return { token, stored: { hash: hashToken(token), ending: token.slice(-4) } };
}

/** Whoever gets the secret gets all that it may do, for as long as it lasts. */
async function lockToHandOut(tx: Tx, caller: Caller): Promise<void> {
  assertMayGiveAccess(caller);
  if (!caller.user.emailVerified) throw errors.refused("EMAIL_NOT_VERIFIED");
  await lockAccountsAs(tx, caller);
}

function record(caller: Caller, action: string, row: ServiceTokenRow, more = {}): Promise<void> {
  const payload = { name: row.name, scopes: row.scopes, expiresAt: row.expiresAt, ...more };
  return audit(caller, { action, resource, resourceId: row.id, payload, isRequired: true });
}

export function listServiceTokens(caller: Caller, input: ListInput) {
  return readAsAccount(caller, async (tx) => {
    const all = tx.select().from(serviceTokens);
    const page = await listSelected(all, serviceTokens, input, serviceTokensOf(caller.tenantId));
    return withMakers(tx, { ...page, data: page.data.map(shown) });
  });
}

export function createServiceToken(
  caller: Caller,
  { name, scopes, expiresInDays }: NewServiceToken,
) {
  return withAccountTx(caller, async (tx) => {
    await lockToHandOut(tx, caller);
    if ((await tx.$count(serviceTokens, serviceTokensOf(caller.tenantId))) >= MOST_TOKENS)
      throw errors.conflict(`there can be ${MOST_TOKENS} service tokens at most`);
    const { id } = await insertAccount(tx, {
      name,
      email: `${randomUUID()}@service.invalid`,
      status: "INACTIVE",
      isService: true,
      role: [],
    });
    const { token, stored } = newSecret(caller, id);
    const { permissions, userId: makerId } = caller;
    const values = { id, name, scopes, permissions, makerId, expiresAt: endAfter(expiresInDays) };
    const row = found(
      await tx
        .insert(serviceTokens)
        .values({ ...values, ...stored })
        .returning(),
    );
    await record(caller, "create", row);
    return { ...(await withMaker(tx, shown(row))), token };
  });
}

/** A new secret for the same actor, with the same rights. One from before the last ends at once. */
export function rotateServiceToken(caller: Caller, { id, overlapHours, expiresInDays }: Rotation) {
  return withAccountTx(caller, async (tx) => {
    await lockToHandOut(tx, caller);
    const key = serviceTokenKey(caller.tenantId, id);
    const before = found(await tx.select().from(serviceTokens).where(key));
    assertHolds(caller, before.permissions);
    if (shown(before).isExpired && expiresInDays === undefined)
      throw errors.badField("expiresInDays", "Required, as this token has expired");
    const { token, stored } = newSecret(caller, id);
    // A later end is the new secret's alone.
    const oldEnd = Math.min(
      inHours(overlapHours).getTime(),
      before.expiresAt?.getTime() ?? Infinity,
    );
    const old = { oldHash: overlapHours > 0 ? before.hash : null, oldTokenUntil: new Date(oldEnd) };
    const values = { ...stored, ...old, expiresAt: endAfter(expiresInDays) };
    const row = found(await tx.update(serviceTokens).set(values).where(key).returning());
    await record(caller, "rotate", row, { overlapHours });
    return { ...(await withMaker(tx, shown(row))), token };
  });
}

/** Its account goes as a member's does: its workspaces find an heir, and its own files are erased. */
export function revokeServiceToken(caller: Caller, { id }: { id: string }): Promise<void> {
  const { tenantId } = caller;
  return withAccountTx(caller, async (tx) => {
    await lockAccountsAs(tx, caller);
    const row = found(
      await tx.delete(serviceTokens).where(serviceTokenKey(tenantId, id)).returning(),
    );
    assertHolds(caller, row.permissions);
    await record(caller, "revoke", row);
    if (caller.tenant) await leaveTenant(tx, caller, id);
    await tx
      .update(users)
      .set(AS_DELETED)
      .where(and(userKey({ tenantId, userId: id }), eq(users.isService, true)));
  });
}
