// Accounts as they are shown: for a tenant's members, and with a null tenant for staff.
import { and, eq, isNull, not, sql, type SQL } from "drizzle-orm";
import type { Tx } from "@/lib/db";
import { listSelected } from "@/lib/db/rows";
import { tenantKeyOf } from "@/lib/db/tenant-key";
import { found } from "@/lib/http/errors";
import type { ListInput, Page } from "@/lib/http/paging";
import type { GlobalRoleName } from "../roles/catalogue";
import { roles } from "../roles/table";
import { heldRole, holdsGlobalRole, rightsOf } from "./held-role";
import { users } from "./table";

/** People who have not been removed. */
export function accountsOf(tenantId: string | null): SQL | undefined {
  return and(
    eq(users.tenantKey, tenantKeyOf(tenantId)),
    isNull(users.deletedAt),
    not(users.isService),
  );
}

/** Accounts that can be used: not removed, inactive or locked. */
export const IS_WORKING = and(
  isNull(users.deletedAt),
  eq(users.status, "ACTIVE"),
  isNull(users.lockedAt),
);

function selectAccounts(tx: Tx) {
  return tx
    .select({
      id: users.id,
      email: users.email,
      name: users.name,
      status: users.status,
      tokenVersion: users.tokenVersion,
      createdAt: users.createdAt,
      emailVerified: sql<boolean>`${users.emailVerifiedAt} is not null`,
      locked: sql<boolean>`${users.lockedAt} is not null`,
      role: roles.name,
      ...rightsOf(users),
    })
    .from(users)
    .leftJoin(roles, heldRole);
}

export type Account = Awaited<ReturnType<typeof selectAccounts>>[number];

export function listAccounts(
  tx: Tx,
  tenantId: string | null,
  input: ListInput,
): Promise<Page<Account>> {
  return listSelected(selectAccounts(tx), users, input, accountsOf(tenantId));
}

export async function findAccount(
  tx: Tx,
  tenantId: string | null,
  id: string,
): Promise<Account | undefined> {
  return (await selectAccounts(tx).where(and(accountsOf(tenantId), eq(users.id, id))))[0];
}

export async function getAccount(tx: Tx, tenantId: string | null, id: string): Promise<Account> {
  return found([await findAccount(tx, tenantId, id)]);
}

export async function hasAccount(tx: Tx, tenantId: string | null, email: string): Promise<boolean> {
  return (await tx.$count(users, and(accountsOf(tenantId), eq(users.email, email)))) > 0;
}

/** Those who hold a global role and can use it: neither inactive nor locked. */
export function workingHolders(
  tx: Tx,
  tenantId: string | null,
  role: GlobalRoleName,
): Promise<Account[]> {
  return selectAccounts(tx).where(and(accountsOf(tenantId), IS_WORKING, holdsGlobalRole(role)));
}

/** The same for a permission, by whichever role. */
export function workingAccountsWith(
  tx: Tx,
  tenantId: string | null,
  permission: string,
): Promise<Account[]> {
  const isPermitted = sql`${permission} = any (${rightsOf(users).permissions})`;
  return selectAccounts(tx).where(and(accountsOf(tenantId), IS_WORKING, isPermitted));
}
