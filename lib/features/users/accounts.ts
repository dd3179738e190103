import { and, eq, sql, type SQL } from "drizzle-orm";
import type { AccountScope } from "@/lib/auth/account-scope";
import type { Tx } from "@/lib/db";
import { tenantKeyOf } from "@/lib/db/tenant-key";
import { found } from "@/lib/http/errors";
import { findRole, roleColumns, type RoleRow } from "../roles/find-role";
import { users } from "./table";

export type UserRow = typeof users.$inferSelect;

/** Setting `tokenVersion` to this ends every session of an account, for good. */
export const NEXT_TOKEN_VERSION = sql`${users.tokenVersion} + 1`;

/** The `where` for one account, in a tenant or on the staff. */
export function userKey({ tenantId, userId }: AccountScope): SQL | undefined {
  return and(eq(users.tenantKey, tenantKeyOf(tenantId)), eq(users.id, userId));
}

interface NewAccount extends Pick<
  typeof users.$inferInsert,
  "email" | "name" | "status" | "emailVerifiedAt" | "lockedAt" | "isService"
> {
  /** A name or id, or roles that have been found already. */
  role: string | RoleRow[];
}

/** Adds an account to the tenant that `tx` is in, or to the staff when it is in none. */
export async function insertAccount(tx: Tx, { role, ...account }: NewAccount): Promise<UserRow> {
  const held = Array.isArray(role) ? role : [await findRole(tx, role)];
  const values = { ...account, ...roleColumns(held) };
  return found(await tx.insert(users).values(values).returning());
}
