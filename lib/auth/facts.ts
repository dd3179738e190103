import { and, eq, gt, or, sql } from "drizzle-orm";
import { compiled } from "../db";
import { tenantKeyOf } from "../db/tenant-key";
import { licenseHistoryOf } from "../features/licenses/history";
import { roles } from "../features/roles/table";
import { IS_UNEXPIRED } from "../features/service-tokens/queries";
import { serviceTokens } from "../features/service-tokens/table";
import { isAwake } from "../features/sessions/idle";
import { sessions } from "../features/sessions/table";
import { systemLock } from "../features/system/table";
import { tenants } from "../features/tenants/table";
import { tokens } from "../features/tokens/table";
import { authenticators, staffPolicy } from "../features/two-factor/table";
import { heldRole, rightsOf } from "../features/users/held-role";
import { users } from "../features/users/table";
import { readAsAccount } from "./account-scope";

const [tenantKey, userId] = [sql.placeholder("tenantKey"), sql.placeholder("userId")];
const tokenHash = sql.placeholder("tokenHash");

const isLive = (table: typeof sessions | typeof tokens) =>
  and(eq(table.tenantKey, tenantKey), eq(table.userId, userId), gt(table.expiresAt, sql`now()`));

/** The row decides, since a cookie's value also serves as a bearer token. */
const isBrowser = sql<boolean>`coalesce(${sessions.isBrowser}, ${sql.placeholder("isCookie")})`;

const ofAccount = {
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
  tenant: {
    id: tenants.id,
    slug: tenants.slug,
    name: tenants.name,
    kind: tenants.kind,
    status: tenants.status,
  },
  licenses: licenseHistoryOf(tenantKey),
  systemLockMessage: sql<string | null>`(select message from ${systemLock})`,
};

const isClaimed = and(eq(users.tenantKey, tenantKey), eq(users.id, userId));

const personQuery = compiled((tx) =>
  tx
    .select({
      ...ofAccount,
      ...rightsOf(users),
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
    .leftJoin(tokens, and(isLive(tokens), eq(tokens.hash, tokenHash)))
    .where(isClaimed),
);

const serviceQuery = compiled((tx) =>
  tx
    .select({
      ...ofAccount,
      permissions: serviceTokens.permissions,
      accessToken: {
        id: serviceTokens.id,
        scopes: serviceTokens.scopes,
        tokenVersion: users.tokenVersion,
        lastUsedAt: serviceTokens.lastUsedAt,
        expiresAt: sql`coalesce(${serviceTokens.expiresAt}, '9999-01-01')`.mapWith(
          tokens.expiresAt,
        ),
      },
    })
    .from(users)
    .innerJoin(
      serviceTokens,
      and(eq(serviceTokens.tenantKey, tenantKey), eq(serviceTokens.id, userId)),
    )
    .leftJoin(tenants, eq(tenants.id, users.tenantId))
    .where(
      and(
        isClaimed,
        eq(users.isService, true),
        IS_UNEXPIRED,
        or(
          eq(serviceTokens.hash, tokenHash),
          and(eq(serviceTokens.oldHash, tokenHash), gt(serviceTokens.oldTokenUntil, sql`now()`)),
        ),
      ),
    ),
);

/** What only a person has. */
const OF_SERVICE = {
  roles: [],
  role: null,
  session: null,
  isBrowser: false,
  requiresTwoFactor: false,
  hasAuthenticator: false,
};

type FactsRow = Awaited<ReturnType<typeof personQuery.execute>>[number];
export type AccountFacts = FactsRow & {
  /** The first of `roles`, with the permissions of them all. */
  role: { name: string; permissions: string[] } | null;
  isService?: boolean;
  isCredentialLive: boolean;
};

/** A tenant and a user, with a session and its token version, or with an access token's hash. */
export interface ClaimedAccount {
  id: string | null;
  sub: string;
  sid?: string;
  v?: number;
  tokenHash?: string;
  isCookie?: boolean;
  isService?: boolean;
}

/**
 * All that the gate needs to know, in one round trip and in the account's own scope. Nothing is
 * cached, so a revocation holds from the next request on every instance.
 */
export async function readAccountFacts(account: ClaimedAccount): Promise<AccountFacts | undefined> {
  const { id: tenantId, sub: userId, sid = null, tokenHash = null, isCookie = false } = account;
  const scope = { tenantId, userId };
  const values = { tenantKey: tenantKeyOf(tenantId), userId, sid, tokenHash, isCookie };
  if (account.isService) {
    const [row] = await readAsAccount(scope, () => serviceQuery.execute(values));
    return row && { ...row, ...OF_SERVICE, isService: true, isCredentialLive: true };
  }
  const [row] = await readAsAccount(scope, () => personQuery.execute(values));
  if (!row) return undefined;
  const { status, deletedAt, tokenVersion } = row.user;
  const issuedAtVersion = row.session ? account.v : row.accessToken?.tokenVersion;
  return {
    ...row,
    role: row.roles[0] ? { name: row.roles[0], permissions: row.permissions } : null,
    isCredentialLive: status === "ACTIVE" && !deletedAt && tokenVersion === issuedAtVersion,
  };
}
