// Which accounts a credential belongs to, before any tenant is known.
import { and, asc, desc, eq, isNotNull, isNull, not, sql, type SQL } from "drizzle-orm";
import type { PgColumn, PgTable } from "drizzle-orm/pg-core";
import { readBeforeSignIn } from "../db/privileged";
import { STAFF_SEGMENT } from "../features/tenants/slug";
import { tenants } from "../features/tenants/table";
import { users } from "../features/users/table";
import { isUuid } from "../uuid";
import type { ProvedAccount } from "./proof";
import { passwords } from "./table";

/** Bounds the hashing that one sign-in can cause. Naming the tenant reaches any account. */
const MOST_ACCOUNTS = 20;

const isTenantDeleted = sql<boolean>`${tenants.status} is not distinct from 'DELETED'`;

type Credentials = PgTable & { tenantKey: PgColumn; userId: PgColumn };

const belongsToUser = (table: Credentials) =>
  and(eq(table.tenantKey, users.tenantKey), eq(table.userId, users.id));

export function withAddress(email: string): SQL {
  return eq(users.email, email);
}

export function withCredential(table: Credentials, matching: SQL | undefined): SQL {
  return sql`exists (select from ${table} where ${and(belongsToUser(table), matching)})`;
}

function inTenant(name: string): SQL {
  if (name === STAFF_SEGMENT) return isNull(users.tenantId);
  return isUuid(name) ? eq(tenants.id, name) : eq(tenants.slug, name);
}

function findSome(matching: SQL | undefined, order: SQL, tenantName?: string | null) {
  return readBeforeSignIn((tx) =>
    tx
      .select({
        tenantId: users.tenantId,
        userId: users.id,
        email: users.email,
        name: users.name,
        tokenVersion: users.tokenVersion,
        provedAt: users.emailVerifiedAt,
        passwordHash: passwords.hash,
        isTenantDeleted,
        tenant: { slug: tenants.slug, name: tenants.name, emailDomain: tenants.emailDomain },
      })
      .from(users)
      .leftJoin(tenants, eq(tenants.id, users.tenantId))
      .leftJoin(passwords, belongsToUser(passwords))
      .where(
        and(
          matching,
          isNull(users.deletedAt),
          not(users.isService),
          tenantName ? inTenant(tenantName.toLowerCase()) : undefined,
        ),
      )
      .orderBy(isTenantDeleted, order)
      .limit(MOST_ACCOUNTS),
  );
}

export type FoundAccount = Awaited<ReturnType<typeof findSome>>[number];

/**
 * Anyone can make unproved accounts for an address, so those have a cap of their own, newest first.
 * They can then neither crowd the proved ones out nor, by how many come back, count them.
 */
export async function findAccounts(
  matching: SQL,
  tenantName?: string | null,
): Promise<FoundAccount[]> {
  const { emailVerifiedAt: provedAt, id } = users;
  const proved = await findSome(and(matching, isNotNull(provedAt)), asc(id), tenantName);
  const unproved = await findSome(and(matching, isNull(provedAt)), desc(id), tenantName);
  return [...proved, ...unproved.reverse()];
}

/** Without those of deleted tenants. If that is all of them, one stays, to say why it is refused. */
export function worthOffering<Account extends ProvedAccount>(accounts: Account[]): Account[] {
  const live = accounts.filter((account) => !account.isTenantDeleted);
  return live.length > 0 ? live : accounts.slice(0, 1);
}

/** How an account is offered, and then named as `tenant`. */
export function asChoice({ tenant }: { tenant: { slug: string; name: string } | null }) {
  return { slug: tenant?.slug ?? STAFF_SEGMENT, name: tenant?.name ?? "Staff console" };
}
