import { sql, type SQL } from "drizzle-orm";
import { STAFF_PERMISSIONS, TENANT_PERMISSIONS } from "./catalogue";

const renamingIn = (table: SQL) => sql`
  update ${table} holder set permissions = array(
    select case when (holder.tenant_id, 'custom:' || held) in (select * from renamed)
      then 'custom:' || held else held end
    from unnest(permissions) held)
  where tenant_id in (select tenant_id from renamed)`;

/** A tenant's own permission must not start to open routes when the catalogue takes its name. */
export function renameClashes(): SQL {
  const names = Object.keys({ ...TENANT_PERMISSIONS, ...STAFF_PERMISSIONS });
  return sql`
    with renamed as (
      update permissions set name = 'custom:' || name
      where tenant_id is not null and name in ${names} returning tenant_id, name
    ), of_tokens as (${renamingIn(sql`service_tokens`)})
    ${renamingIn(sql`roles`)}`;
}
