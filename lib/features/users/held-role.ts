// A user or an invitation has a first role, under a foreign key, and a list of others.
import { and, eq, sql, type SQL, type SQLWrapper } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import { NIL_UUID } from "@/lib/uuid";
import type { GlobalRoleName } from "../roles/catalogue";
import { roles } from "../roles/table";
import { users } from "./table";

/** The join from a user to their first role. */
export const heldRole = and(eq(roles.tenantKey, users.roleTenantKey), eq(roles.id, users.roleId));

interface Holder {
  otherRoleIds: PgColumn;
  tenantKey: PgColumn;
  isStaff: SQLWrapper;
}

const NIL = sql.raw(`'${NIL_UUID}'`);

/** The names of all a holder's roles, and all that any of them allows. The query must join `first`. */
export function rightsOf(holder: Holder, first: Record<"name" | "permissions", PgColumn> = roles) {
  // A list has no foreign key. So here an id of another tenant's role, or of the wrong kind, gives nothing.
  const isOther = sql`${first.name} is not null and other.id = any (${holder.otherRoleIds})
    and other.tenant_key in (${NIL}, ${holder.tenantKey}) and other.for_staff = ${holder.isStaff}`;
  return {
    roles: sql`array_remove(array[${first.name}], null) || array(
      select other.name from ${roles} other where ${isOther}
      order by array_position(${holder.otherRoleIds}, other.id))`.mapWith(roles.permissions),
    permissions: sql`${first.permissions} || array(
      select distinct granted from ${roles} other, unnest(other.permissions) granted
      where ${isOther} and granted <> all (${first.permissions}))`.mapWith(roles.permissions),
  };
}

export function holdsRole(
  holder: Record<"roleId" | "otherRoleIds", PgColumn>,
  id: string | SQL,
): SQL {
  return sql`(${holder.roleId} is not null and ${id} = any (${holder.roleId} || ${holder.otherRoleIds}))`;
}

export function holdsGlobalRole(name: GlobalRoleName): SQL {
  const id = sql`(select named.id from ${roles} named where named.tenant_id is null and named.name = ${name})`;
  return holdsRole(users, id);
}
