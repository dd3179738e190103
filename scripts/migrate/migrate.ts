import { readMigrationFiles } from "drizzle-orm/migrator";
import { drizzle } from "drizzle-orm/postgres-js";
import { migrate as applyMigrations } from "drizzle-orm/postgres-js/migrator";
import { PostgresError, type Sql } from "postgres";
import { isDistributed } from "@/lib/db/citus";
import { connect } from "@/lib/db/connect";
import { assertLoginIsBound } from "@/lib/db/login-check";
import { pool } from "@/lib/db/pool";
import { SetupError } from "@/lib/settings";
import { keepToCoordinator, migrateDistributed } from "../citus/migrate";
import { OLDEST_MAJOR } from "../embedded/find-postgres";
import { syncGlobalRoles } from "./global-roles";
import { installJobQueue } from "./job-queue";
import { refoldStoredText } from "./refold";
import { ensureRoles } from "./roles";

export const MIGRATIONS_FOLDER = "drizzle";

async function assertServerWillDo(sql: Sql): Promise<void> {
  const [{ major, encoding }] = await sql<[{ major: number; encoding: string }]>`
    select current_setting('server_version_num')::int / 10000 as major,
      current_setting('server_encoding') as encoding`;
  if (major < OLDEST_MAJOR) {
    throw new SetupError(
      `This needs PostgreSQL ${OLDEST_MAJOR} or later, and the server is ${major}.`,
    );
  }
  if (encoding !== "UTF8") {
    throw new SetupError(`The database's encoding is ${encoding}. Create it with ENCODING 'UTF8'.`);
  }
}

function explainRefusal(error: unknown): unknown {
  const cause = error instanceof Error && error.cause ? error.cause : error;
  if (!(cause instanceof PostgresError)) return error;
  if (cause.code === "42830") {
    return new SetupError(
      `Migration was refused: ${cause.message}.\nA table's key is (tenant_id, id), so a reference ` +
        "to it needs both columns, which .references() cannot write. `npm run db:generate` " +
        "prints the foreign key to use. Correct the migration that has the old one too.",
    );
  }
  if (cause.code !== "42501") return error;
  return new SetupError(
    `Migration was refused: ${cause.message}.\nDATABASE_OWNER_URL must name the database's owner, ` +
      "with CREATEROLE, and with ADMIN OPTION on any bulkhead_* role that exists already.",
  );
}

/** As the owner: makes the roles, applies new migrations and syncs the catalogue. Safe to repeat. */
export async function migrate(
  ownerUrl: string,
  loginUrl: string,
  migrationsFolder: string = MIGRATIONS_FOLDER,
): Promise<void> {
  const sql = connect(ownerUrl, { max: 1, max_lifetime: 0, connect_timeout: 10, onnotice: false });
  try {
    await assertServerWillDo(sql);
    // Two deployments at once take turns.
    await sql`select pg_advisory_lock(hashtext('bulkhead migrate'))`;
    await sql`set search_path = public`;
    // Opens the owner's policy, so that a backfill under forced RLS reaches every row.
    await sql`set app.maintenance = 'on'`;

    const isOnNodes = await isDistributed(sql);
    if (!isOnNodes) await keepToCoordinator(sql);

    const login = await ensureRoles(sql, loginUrl);
    await installJobQueue(sql, ownerUrl, login);
    if (isOnNodes) await migrateDistributed(sql, login, migrationsFolder);
    else await applyMigrations(drizzle(sql), { migrationsFolder });
    await syncGlobalRoles(drizzle(sql));
    await sql`grant usage on schema drizzle to ${sql(login)}`;
    await sql`grant select on drizzle.__drizzle_migrations to ${sql(login)}`;
    await refoldStoredText(sql);
    await sql`select pg_advisory_unlock_all()`;
  } catch (error) {
    throw explainRefusal(error);
  } finally {
    await sql.end();
  }
}

/** As the login: refuses one that skips RLS, and a database that is behind the code. */
export async function assertMigrated(): Promise<void> {
  await assertLoginIsBound();
  const newest =
    readMigrationFiles({ migrationsFolder: MIGRATIONS_FOLDER }).at(-1)?.folderMillis ?? 0;
  const applied = await pool()`
    select from drizzle.__drizzle_migrations where created_at >= ${newest}`.catch(
    (error: unknown) => {
      // Class 42 covers a missing table and a missing grant.
      if (error instanceof PostgresError && error.code.startsWith("42")) return [];
      throw error;
    },
  );
  if (applied.length === 0) {
    throw new SetupError("The database is not up to date. Run `npm run db:migrate` first.");
  }
}
