import type { ISql } from "postgres";
import { FOR_WRITING, ROUTING_POLICY } from "@/lib/db/citus";
import { SetupError } from "@/lib/settings";
import { TENANT_COLUMN, type Placement } from "./placement";

/** For the owner's session, before a transaction that changes distributed tables. */
export async function prepareSession(sql: ISql): Promise<void> {
  for (const setting of [...FOR_WRITING, "citus.propagate_set_commands = local"])
    await sql.unsafe(`set ${setting}`);
}

/** Those of the tables that a migration has made. */
export async function existing(sql: ISql, placements: Placement[]): Promise<Placement[]> {
  const live = await sql<{ name: string }[]>`
    select tablename as name from pg_tables where schemaname = 'public'`;
  return placements.filter(({ name }) => live.some((table) => table.name === name));
}

/** Those of the tables that exist, and are still on the coordinator alone. */
export async function unplaced(sql: ISql, placements: Placement[]): Promise<Placement[]> {
  const live = await sql<{ name: string; isPlaced: boolean; column: string | null }[]>`
    select relname as name, repmodel = 't' or partkey is not null as "isPlaced",
      column_to_column_name(logicalrelid, partkey) as column
    from pg_class c left join pg_dist_partition on logicalrelid = c.oid
    where relnamespace = 'public'::regnamespace and relkind in ('r', 'p')`;
  return placements.filter(({ name, shardColumn }) => {
    const table = live.find((each) => each.name === name);
    if (table?.isPlaced && table.column !== shardColumn) {
      throw new SetupError(
        `${name} is distributed, but not as its scope asks. Undo that with Citus's ` +
          "undistribute_table, and run `npm run db:distribute`.",
      );
    }
    return table && !table.isPlaced;
  });
}

/** Any table that is sharded by tenant. All others are co-located with it. */
async function shardedByTenant(sql: ISql): Promise<string | undefined> {
  const [table] = await sql<{ name: string }[]>`
    select logicalrelid::text as name from pg_dist_partition join pg_policy on polrelid = logicalrelid
    where polname = ${ROUTING_POLICY} and column_to_column_name(logicalrelid, partkey) = ${TENANT_COLUMN}
    limit 1`;
  return table?.name;
}

async function place(sql: ISql, { name, shardColumn }: Placement, shards?: number): Promise<void> {
  const table = sql`quote_ident(${name})::regclass`;
  if (shardColumn) {
    const sibling = shardColumn === TENANT_COLUMN ? await shardedByTenant(sql) : undefined;
    await sql`select create_distributed_table(${table}, ${shardColumn},
      colocate_with => ${sibling ?? "none"}, shard_count => ${sibling ? null : (shards ?? null)})`;
  } else {
    await sql`select create_reference_table(${table})`;
  }
  // Citus leaves the old rows behind, where no erasure would ever reach them.
  await sql`select truncate_local_data_after_distributing_table(${table})`;
}

/** Moves tables to the nodes, with their rows. Call it in a transaction. */
export async function placeTables(
  sql: ISql,
  placements: Placement[],
  shards?: number,
): Promise<void> {
  if (placements.length === 0) return;
  const names = placements.map(({ name }) => name);
  const tables = sql`select oid from pg_class
    where relnamespace = 'public'::regnamespace and relname = any(${names}::name[])`;
  const forced = await sql<{ name: string }[]>`
    select relname as name from pg_class where oid in (${tables}) and relforcerowsecurity`;
  const keys = await sql<{ drop: string; add: string }[]>`
    select format('alter table %s drop constraint %I', conrelid::regclass, conname) as drop,
      format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) as add
    from pg_constraint where contype = 'f' and (conrelid in (${tables}) or confrelid in (${tables}))`;

  // Checking a key reads the table that it refers to.
  await sql`set local app.maintenance = 'on'`;
  // No key may join a table that has moved to one that has not yet.
  for (const { drop } of keys) await sql.unsafe(drop);
  // Rows move by COPY, which RLS refuses. Only the owner is let off, and only in this transaction.
  for (const { name } of forced) await sql`alter table ${sql(name)} no force row level security`;
  for (const placement of placements) await place(sql, placement, shards);
  for (const { add } of keys) await sql.unsafe(add);
  for (const { name } of forced) await sql`alter table ${sql(name)} force row level security`;
}
