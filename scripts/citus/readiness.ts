// What must hold before any table moves. Each refusal names its mend.
import type { Sql } from "postgres";
import { SetupError } from "@/lib/settings";
import type { NamedDeclaration } from "../migrate/declared-tables";

/** Before 13.1, shards do not get the grants on single columns. */
const OLDEST_CITUS = [13, 1];

const SEE_DOCS = "docs/scaling.md has the steps.";

export async function assertIsCluster(sql: Sql): Promise<void> {
  const [citus] = await sql<{ version: string; isTooOld: boolean }[]>`
    select extversion as version,
      regexp_split_to_array(extversion, '\\D+')::int[] < ${OLDEST_CITUS}::int[] as "isTooOld"
    from pg_extension where extname = 'citus'`;
  if (!citus) {
    throw new SetupError(
      `This database has no Citus. A superuser must run CREATE EXTENSION citus on each node. ${SEE_DOCS}`,
    );
  }
  if (citus.isTooOld) {
    throw new SetupError(
      `This needs Citus ${OLDEST_CITUS.join(".")} or later, and the database has ${citus.version}.`,
    );
  }
  const [coordinator] = await sql`select from pg_dist_local_group where groupid = 0`;
  if (!coordinator)
    throw new SetupError("DATABASE_OWNER_URL names a worker. Name the coordinator.");
  const [worker] = await sql`select from pg_dist_node where groupid <> 0 and isactive`;
  if (!worker) {
    throw new SetupError(
      `This cluster has no worker. A superuser must add one with citus_add_node. ${SEE_DOCS}`,
    );
  }
}

export async function assertNothingIsAdopted(
  sql: Sql,
  declarations: NamedDeclaration[],
): Promise<void> {
  const schemas = declarations.flatMap(({ adopted }) => adopted?.schema ?? []);
  const [found] = await sql<{ name: string }[]>`
    select nspname as name from pg_namespace where nspname = any(${schemas}::name[])`;
  if (found) {
    throw new SetupError(
      `The schema ${found.name} is adopted, and its own keys, triggers and logins cannot be ` +
        "distributed. Move its rows into tables that tenantTable declares.",
    );
  }
}

/** Citus connects to each node, the coordinator too, as whoever is connected to it. */
export async function assertReachesNodes(sql: Sql): Promise<void> {
  const [failure] = await sql<{ user: string; node: string; result: string }[]>`
    select session_user as user, nodename || ':' || nodeport as node, result
    from run_command_on_all_nodes('select 1') join pg_dist_node using (nodeid) where not success`;
  if (!failure) return;
  const { user, node, result } = failure;
  throw new SetupError(
    `The coordinator cannot reach ${node} as ${user}: ${result}\nIf that node is up and its ` +
      "pg_hba.conf admits the coordinator, have a superuser run this on the coordinator:\n" +
      `  insert into pg_dist_authinfo values (0, '${user}', 'password=…');`,
  );
}
