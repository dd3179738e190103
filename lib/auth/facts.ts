import { and, eq, gt, sql } from "drizzle-orm";
import { compiled } from "../db";
import { tenantKeyOf } from "../db/tenant-key";
import { licenseHistoryOf } from "../features/licenses/history";
import { roles } from "../features/roles/table";
import { isAwake } from "../features/sessions/idle";
import { sessions } from "../features/sessions/table";
import { systemLock } from "../features/system/table";
import { tenants } from "../features/tenants/table";
import { tokens } from "../features/tokens/table";
import { authenticators, staffPolicy } from "../features/two-factor/table";
import { heldRole } from "../features/users/held-role";
import { users } from "../features/users/table";
import { readAsAccount } from "./account-scope";

const [tenantKey, userId] = [sql.placeholder("tenantKey"), sql.placeholder("userId")];

const isLive = (table: typeof sessions | typeof tokens) =>
  and(eq(table.tenantKey, tenantKey), eq(table.userId, userId), gt(table.expiresAt, sql`now()`));

/** The row decides, since a cookie's value also serves as a bearer token. */
const isBrowser = sql<boolean>`coalesce(${sessions.isBrowser}, ${sql.placeholder("isCookie")})`;

const factsQuery = compiled((tx) =>
  tx
    .select({
      user: {
        id: users.id,
        name: users.name,
        email: users.email,
        status: users.status,
        tokenVersion: users.tokenVersion,
        emailVerifiedAt: users.emailVerifiedAt,
        lockedAt: users.lockedAt,
        deletedAt: users.deletedAt,
      },
      role: { name: roles.name, permissions: roles.permissions },
      tenant: {
        id: tenants.id,
        slug: tenants.slug,
        name: tenants.name,
        kind: tenants.kind,
        status: tenants.status,
      },
      session: {
        id: sessions.id,
        method: sessions.method,
        createdAt: sessions.createdAt,
        lastUsedAt: sessions.lastUsedAt,
        expiresAt: sessions.expiresAt,
        impersonator: sessions.impersonator,
      },
      isBrowser,
      accessToken: {
        id: tokens.id,
        scopes: tokens.scopes,
        tokenVersion: tokens.tokenVersion,
        lastUsedAt: tokens.lastUsedAt,
        expiresAt: tokens.expiresAt,
      },
      licenses: licenseHistoryOf(tenantKey),
      systemLockMessage: sql<string | null>`(select message from ${systemLock})`,
      requiresTwoFactor: sql<boolean>`coalesce(${tenants.requireTwoFactor}, (select require_two_factor from ${staffPolicy}), false)`,
      hasAuthenticator: sql<boolean>`exists (select from ${authenticators} a
        where a.tenant_key = ${tenantKey} and a.user_id = ${userId} and a.confirmed_at is not null)`,
    })
    .from(users)
    .leftJoin(roles, heldRole)
    .leftJoin(tenants, eq(tenants.id, users.tenantId))
    .leftJoin(
      sessions,
      and(isLive(sessions), isAwake(isBrowser), eq(sessions.id, sql.placeholder("sid"))),
    )
    .leftJoin(tokens, and(isLive(tokens), eq(tokens.hash, sql.placeholder("tokenHash"))))
    .where(and(eq(users.tenantKey, tenantKey), eq(users.id, userId))),
);

type FactsRow = Awaited<ReturnType<typeof factsQuery.execute>>[number];
export type AccountFacts = FactsRow & { isCredentialLive: boolean };

/** A tenant and a user, with a session and its token version, or with an access token's hash. */
export interface ClaimedAccount {
  id: string | null;
  sub: string;
  sid?: string;
  v?: number;
  tokenHash?: string;
  isCookie?: boolean;
}

/**
 * All that the gate needs to know, in one round trip and in the account's own scope. Nothing is
 * cached, so a revocation holds from the next request on every instance.
 */
export async function readAccountFacts(account: ClaimedAccount): Promise<AccountFacts | undefined> {
  const { id: tenantId, sub: userId, sid = null, tokenHash = null, isCookie = false } = account;
  const [row] = await readAsAccount({ tenantId, userId }, () =>
    factsQuery.execute({ tenantKey: tenantKeyOf(tenantId), userId, sid, tokenHash, isCookie }),
  );
  if (!row) return undefined;
  const { status, deletedAt, tokenVersion } = row.user;
  const issuedAtVersion = row.session ? account.v : row.accessToken?.tokenVersion;
  return {
    ...row,
    isCredentialLive: status === "ACTIVE" && !deletedAt && tokenVersion === issuedAtVersion,
  };
}
