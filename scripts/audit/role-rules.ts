// What widens every request at once: a setting that each session starts with, or a further role or schema.
import type { Sql } from "postgres";
import { REQUEST_ROLES } from "@/lib/db/roles";
import { SCOPE_CHANGE } from "@/lib/db/scope-change";
import type { Finding } from "./finding";
import type { Clues } from "./places";
import { word } from "./sql-words";

const ROLES = Object.values(REQUEST_ROLES);

async function defaultScopes(sql: Sql, login: string): Promise<(Finding & Clues)[]> {
  const defaults = await sql<{ setting: string; holder: string }[]>`
    select split_part(unnest(setconfig), '=', 1) as setting,
      case setrole when 0 then 'the database' else pg_get_userbyid(setrole) end as holder
    from pg_db_role_setting
    where setdatabase in (0, (select oid from pg_database where datname = current_database()))
      and (setrole in (0, (select nspowner from pg_namespace where nspname = 'bulkhead'))
        or pg_get_userbyid(setrole) = any(${[login, ...ROLES]}::name[]))`;
  return defaults
    .filter(({ setting }) => SCOPE_CHANGE.test(`set ${setting}`))
    .map(({ setting, holder }) => ({
      rule: "default-scope",
      subject: setting,
      problem: `is set for every session of ${holder}, so a query with no scope would not fail. Undo it with ALTER ROLE or ALTER DATABASE … RESET ${setting}.`,
      statement: /\balter (role|user|database)\b/i,
    }));
}

async function furtherRoles(sql: Sql): Promise<(Finding & Clues)[]> {
  const held = await sql<{ member: string; role: string }[]>`
    select distinct pg_get_userbyid(member) as member, pg_get_userbyid(roleid) as role
    from pg_auth_members where pg_get_userbyid(member) = any(${ROLES}::name[])`;
  return held.map(({ member, role }) => ({
    rule: "role-widens",
    subject: member,
    problem: `has the rights and policies of ${role} as well as its own. Run REVOKE ${role} FROM ${member}, and use the table's \`rights\`.`,
    statement: new RegExp(`^grant\\s+"?${word(role).source}`, "i"),
  }));
}

async function openQueue(sql: Sql): Promise<(Finding & Clues)[]> {
  const roles = await sql<{ name: string }[]>`
    select rolname as name from pg_roles r, pg_namespace n
    where rolname = any(${ROLES}::name[]) and nspname = 'graphile_worker'
      and has_schema_privilege(r.oid, n.oid, 'usage')`;
  return roles.map(({ name }) => ({
    rule: "role-widens",
    subject: "graphile_worker",
    problem: `holds every tenant's jobs, and is open to ${name}. Revoke USAGE on the schema, and queue jobs with enqueue().`,
    statement: /^grant\b[^]*\bon schema\b/i,
  }));
}

export async function auditRoles(sql: Sql, login: string): Promise<(Finding & Clues)[]> {
  return [
    ...(await defaultScopes(sql, login)),
    ...(await furtherRoles(sql)),
    ...(await openQueue(sql)),
  ];
}
