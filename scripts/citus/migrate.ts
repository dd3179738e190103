import { drizzle } from "drizzle-orm/pg-proxy";
import { migrate } from "drizzle-orm/pg-proxy/migrator";
import type { Sql } from "postgres";
import { declaredTables } from "../migrate/declared-tables";
import { existing, placeTables, prepareSession, unplaced } from "./place-tables";
import { placementsOf } from "./placement";
import { flattenPolicies } from "./policies";
import { allowRouting } from "./routing";
import { statementsOf } from "./statements";

/** Until `db:distribute`, a database with Citus migrates as one without: nothing goes to the nodes. */
export async function keepToCoordinator(sql: Sql): Promise<void> {
  await sql`select set_config('citus.enable_ddl_propagation', 'off', false)
    from pg_extension where extname = 'citus'`;
}

/**
 * Applies new migrations to a distributed database, in one transaction. A new table is distributed
 * as soon as it exists, since only then can it be given a foreign key to a sharded one.
 */
export async function migrateDistributed(
  sql: Sql,
  login: string,
  migrationsFolder: string,
): Promise<void> {
  const placements = placementsOf(await declaredTables());
  await prepareSession(sql);
  const db = drizzle(async (text) => ({ rows: await sql.unsafe(text) }));
  const apply = (statements: string[]) =>
    sql.begin(async (tx) => {
      await tx`set local app.maintenance = 'on'`;
      for (const statement of statements.flatMap(statementsOf)) {
        await tx.unsafe(statement);
        await placeTables(tx, await unplaced(tx, placements));
      }
      const tables = await existing(tx, placements);
      if (statements.length > 0) await flattenPolicies(tx, tables);
      await allowRouting(tx, tables, login);
    });
  await migrate(db, apply, { migrationsFolder });
}
