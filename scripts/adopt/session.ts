// The one transaction in which a schema is adopted or restored. Whatever stops it, PostgreSQL
// undoes all of it.
import { PostgresError, type ISql, type Sql, type TransactionSql } from "postgres";
import { connect } from "@/lib/db/connect";
import { SetupError } from "@/lib/settings";

/** Whoever asks for a table after us waits behind us, so we must not wait for long. */
const LOCK_SECONDS = 10;

export function connectAsOwner(ownerUrl: string): Sql {
  const connection = { application_name: "bulkhead adopt" };
  return connect(ownerUrl, {
    max: 1,
    max_lifetime: 0,
    connect_timeout: 10,
    onnotice: false,
    connection,
  });
}

export async function inOwnerTransaction<Result>(
  ownerUrl: string,
  mode: "read only" | "read write",
  work: (sql: TransactionSql) => Promise<Result>,
): Promise<Result> {
  const sql = connectAsOwner(ownerUrl);
  try {
    // After a `kill -9` the server then gives up its locks at once. One on Windows cannot.
    await sql`set client_connection_check_interval = '1s'`.catch(() => undefined);
    const { result } = await sql.begin(`isolation level read committed ${mode}`, async (tx) => {
      await tx`set local statement_timeout = 0`;
      await tx`set local standard_conforming_strings = on`;
      await tx`set local app.maintenance = 'on'`;
      // Migrations take the same lock.
      if (mode === "read write")
        await tx`select pg_advisory_xact_lock(hashtext('bulkhead migrate'))`;
      await tx.unsafe(`set local lock_timeout = '${LOCK_SECONDS}s'`);
      return { result: await work(tx) };
    });
    return result;
  } finally {
    await sql.end();
  }
}

export async function execute(sql: ISql, statement: string): Promise<void> {
  try {
    await sql.unsafe(statement);
  } catch (error) {
    if (!(error instanceof PostgresError)) throw error;
    // 55P03 is the lock timeout, and 40P01 a deadlock.
    const cause = ["55P03", "40P01"].includes(error.code)
      ? "Another session is using these tables. Try again when its transaction has ended."
      : [error.message, error.detail, error.hint].filter(Boolean).join("\n");
    throw new SetupError(`This failed, so nothing was changed:\n${statement}\n${cause}`);
  }
}

export function lockStatement(tables: { id: string }[]): string {
  return `LOCK TABLE ${tables.map(({ id }) => id).join(", ")} IN ACCESS EXCLUSIVE MODE`;
}
