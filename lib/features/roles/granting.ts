import type { Tx } from "@/lib/db";
import type { Caller } from "@/lib/http/caller";
import { errors } from "@/lib/http/errors";
import { isGlobalPermission } from "./catalogue";
import { findRole, type RoleRow } from "./find-role";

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

export async function findGrantableRole(
  tx: Tx,
  caller: Caller,
  nameOrId: string,
): Promise<RoleRow> {
  const role = await findRole(tx, nameOrId);
  assertHolds(caller, role.permissions);
  return role;
}
