import { assertRecentInBrowser } from "@/lib/auth/recent-sign-in";
import type { Tx } from "@/lib/db";
import type { Caller } from "@/lib/http/caller";
import { errors, found } from "@/lib/http/errors";
import { GLOBAL_ROLES, isGlobalPermission } from "./catalogue";
import type { RoleChoice } from "./choice";
import { findRoles, permissionsOf, type RoleRow } from "./find-role";

/**
 * Nobody gives or takes away more than they hold. A tenant's own permissions count as held by
 * those who can edit roles, or nobody could ever grant a new one.
 */
export function holdsAll(held: readonly string[], permissions: readonly string[]): boolean {
  return permissions.every(
    (name) => held.includes(name) || (!isGlobalPermission(name) && held.includes("roles:write")),
  );
}

export function assertHolds(caller: Caller, permissions: readonly string[]): void {
  if (!holdsAll(caller.permissions, permissions)) throw errors.insufficientRole();
}

/** The same for giving them. More than a plain user has makes an admin, and is sensitive. */
export function assertMayGrant(caller: Caller, permissions: readonly string[]): void {
  assertHolds(caller, permissions);
  const everyday: readonly string[] = GLOBAL_ROLES.TENANT_USER.permissions;
  if (permissions.some((name) => isGlobalPermission(name) && !everyday.includes(name)))
    assertRecentInBrowser(caller);
}

export async function findGrantableRoles(
  tx: Tx,
  caller: Caller,
  choice: RoleChoice,
): Promise<RoleRow[]> {
  const granted = await findRoles(tx, choice);
  assertMayGrant(caller, permissionsOf(granted));
  return granted;
}

export async function findGrantableRole(
  tx: Tx,
  caller: Caller,
  nameOrId: string,
): Promise<RoleRow> {
  return found(await findGrantableRoles(tx, caller, { field: "role", namesOrIds: [nameOrId] }));
}
