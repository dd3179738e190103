import type { Sql } from "postgres";
import { MAINTENANCE_ROLE, REQUEST_ROLES } from "@/lib/db/roles";

/** Citus copies a role to the nodes when a table first needs it, and leaves it there. */
async function copyRoles(sql: Sql, roles: string[]): Promise<void> {
  await sql.begin(async (tx) => {
    await tx`create table needs_every_role ()`;
    await tx`grant select on needs_every_role to ${tx(roles)}`;
    await tx`select create_reference_table('needs_every_role')`;
    await tx`drop table needs_every_role`;
  });
}

/** Citus loses some memberships when it copies a role, but passes on a new GRANT. */
async function grantOnNodes(sql: Sql, role: string, member: string, as: "member" | "usage") {
  const [lacking] = await sql`select from run_command_on_workers(
    format('select pg_has_role(%L, %L, %L)', ${member}::text, ${role}::text, ${as}::text))
    where result <> 't'`;
  if (lacking) await sql`grant ${sql(role)} to ${sql(member)}`;
}

/** Gives each worker the roles, and their members, as the coordinator has them. */
export async function ensureRolesOnNodes(sql: Sql, login: string): Promise<void> {
  const requestRoles = Object.values(REQUEST_ROLES);
  await copyRoles(sql, [login, MAINTENANCE_ROLE, ...requestRoles]);
  const [{ owner }] = await sql<[{ owner: string }]>`select current_user as owner`;
  await grantOnNodes(sql, MAINTENANCE_ROLE, owner, "usage");
  for (const role of requestRoles) await grantOnNodes(sql, role, login, "member");
}
