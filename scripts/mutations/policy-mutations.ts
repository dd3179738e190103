// The ways to break each policy that is in the database, so that a new table needs no entry.
import type { Sql } from "postgres";

export interface PolicyMutation {
  name: string;
  table: string;
  /** SQL. */
  apply: string;
  undo: string;
}

interface Policy {
  table: string;
  name: string;
  kind: "PERMISSIVE" | "RESTRICTIVE";
  command: string;
  roles: string;
  using: string;
  check: string | null;
  /** Whether one of its roles may insert. For the others, opening it to writes would change nothing. */
  guardsInserts: boolean;
}

const drop = ({ name, table }: Policy): string => `drop policy if exists "${name}" on "${table}";`;

function replace(policy: Policy): string {
  const { name, table, kind, command, roles, using, check } = policy;
  return `${drop(policy)} create policy "${name}" on "${table}" as ${kind} for ${command} to ${roles}
    using (${using}) ${check ? `with check (${check})` : ""}`;
}

function ofPolicy(policy: Policy): PolicyMutation[] {
  const { table, name, kind, command, using, check, guardsInserts } = policy;
  const [restricts, coversWrites] = [using !== "true", command === "ALL"];
  const ways = {
    dropped: kind === "PERMISSIVE" && drop(policy),
    "opened to reads":
      restricts &&
      replace({ ...policy, using: "true", check: coversWrites ? (check ?? using) : check }),
    "opened to writes":
      restricts && coversWrites && guardsInserts && replace({ ...policy, check: "true" }),
  };
  return Object.entries(ways).flatMap(([way, apply]) =>
    apply ? { name: `${table}: policy ${name} ${way}`, table, apply, undo: replace(policy) } : [],
  );
}

function ofTable(table: string): PolicyMutation[] {
  const set = (state: string) => `alter table "${table}" ${state} row level security`;
  return [
    { name: `${table}: RLS not forced`, table, apply: set("no force"), undo: set("force") },
    { name: `${table}: RLS off`, table, apply: set("disable"), undo: set("enable") },
  ];
}

export async function findPolicyMutations(sql: Sql): Promise<PolicyMutation[]> {
  const policies = await sql<Policy[]>`
    select tablename as table, policyname as name, permissive as kind, cmd as command,
      array_to_string(roles, ', ') as roles, qual as using, with_check as check,
      exists (
        select from unnest(roles) as role, pg_roles as holder
        where not holder.rolsuper and pg_has_role(holder.oid, role, 'usage')
          and has_table_privilege(holder.oid, format('public.%I', tablename), 'insert')
      ) as "guardsInserts"
    from pg_policies where schemaname = 'public' order by tablename, policyname`;
  return [...new Set(policies.map(({ table }) => table))].flatMap((table) => [
    ...policies.filter((policy) => policy.table === table).flatMap(ofPolicy),
    ...ofTable(table),
  ]);
}
