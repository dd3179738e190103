// The coordinator plans each query as the login, and the nodes run it under the request role.
import type { ISql } from "postgres";
import { ROUTING_POLICY } from "@/lib/db/citus";
import type { Policy } from "../migrate/declared-policies";
import type { NamedDeclaration } from "../migrate/declared-tables";

export const ROUTING_PRIVILEGES = ["SELECT", "INSERT", "UPDATE", "DELETE"];

/**
 * Never true, so the login itself reaches no row. With no policy, or with a plain `false`, the
 * planner would know that too, and Citus would ask no shard.
 */
const NEVER = "current_setting('server_version') = ''";

export function routingPolicy(login: string): Policy {
  const name = ROUTING_POLICY;
  return { name, isPermissive: true, command: "all", roles: [login], using: NEVER, check: null };
}

/** Lets the login plan queries on `tables`, and queue jobs, which stay on the coordinator. */
export async function allowRouting(
  sql: ISql,
  tables: NamedDeclaration[],
  login: string,
): Promise<void> {
  const [role, policy] = [sql(login), sql(ROUTING_POLICY)];
  const done = await sql<{ name: string }[]>`
    select tablename as name from pg_policies
    where schemaname = 'public' and policyname = ${ROUTING_POLICY} and roles = array[${login}::name]`;
  for (const { name: table } of tables) {
    if (done.some(({ name }) => name === table)) continue;
    await sql`drop policy if exists ${policy} on ${sql(table)}`;
    await sql`create policy ${policy} on ${sql(table)} to ${role} using (${sql.unsafe(NEVER)})`;
    await sql`grant ${sql.unsafe(ROUTING_PRIVILEGES.join())} on ${sql(table)} to ${role}`;
  }
  await sql`grant usage on schema public to ${role}`;
  await sql`grant usage, update on all sequences in schema public to ${role}`;
  await sql`grant execute on function bulkhead.enqueue_job to ${role}`;
}
