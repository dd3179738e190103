import { and, eq, inArray, or } from "drizzle-orm";
import type { Tx } from "@/lib/db";
import { currentScope } from "@/lib/db/client";
import { errors, found } from "@/lib/http/errors";
import { isUuid } from "@/lib/uuid";
import type { RoleChoice } from "./choice";
import { roles } from "./table";

export type RoleRow = typeof roles.$inferSelect;

/** Those that are there, in the order asked and each once, of the roles that an account in the current scope could hold. */
export async function lookUpRoles(tx: Tx, namesOrIds: string[]): Promise<RoleRow[]> {
  const isNamed = or(inArray(roles.id, namesOrIds.filter(isUuid)), inArray(roles.name, namesOrIds));
  const rows = await tx
    .select()
    .from(roles)
    .where(and(isNamed, eq(roles.forStaff, currentScope().role === "staff")));
  return [...new Set(namesOrIds.flatMap((wanted) => rows.find(isCalled(wanted)) ?? []))];
}

const isCalled = (wanted: string) => (role: RoleRow) =>
  isUuid(wanted) ? role.id === wanted.toLowerCase() : role.name === wanted;

/** The same, where one that is missing is the request's fault. */
export async function findRoles(tx: Tx, { field, namesOrIds }: RoleChoice): Promise<RoleRow[]> {
  const rows = await lookUpRoles(tx, namesOrIds);
  const missing = namesOrIds.find((wanted) => !rows.some(isCalled(wanted)));
  if (missing === undefined) return rows;
  throw errors.badField(field, field === "role" ? "No such role" : `No such role: ${missing}`);
}

export async function findRole(tx: Tx, nameOrId: string): Promise<RoleRow> {
  return found(await findRoles(tx, { field: "role", namesOrIds: [nameOrId] }));
}

/** Roles as a user's row holds them. */
export function roleColumns([first, ...others]: RoleRow[]) {
  return {
    roleId: first?.id ?? null,
    roleTenantKey: first?.tenantKey,
    otherRoleIds: others.map(({ id }) => id),
  };
}

export const permissionsOf = (held: RoleRow[]): string[] =>
  held.flatMap(({ permissions }) => permissions);

/** Roles as the log and events have them: the first, and if there are several, all. */
export function rolesInLog(held: (RoleRow | string)[]): { role: string | null; roles?: string[] } {
  const names = held.map((role) => (typeof role === "string" ? role : role.name));
  return { role: names[0] ?? null, roles: names.length > 1 ? names : undefined };
}
