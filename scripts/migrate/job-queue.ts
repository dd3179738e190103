import { runMigrations } from "graphile-worker";
import type { Sql } from "postgres";
import { connect } from "@/lib/db/connect";
import { openQueuePool } from "@/lib/db/queue-pool";
import { workerLogger } from "@/lib/jobs/worker";

/**
 * Installs graphile-worker's schema, and opens it to the login, as which the worker runs. The
 * request roles get nothing here: they queue jobs through `bulkhead.enqueue_job`.
 */
export async function installJobQueue(sql: Sql, ownerUrl: string, login: string): Promise<void> {
  const pgPool = await openQueuePool(ownerUrl, 1);
  await runMigrations({ pgPool, logger: workerLogger }).finally(() => pgPool.end());
  const worker = sql(login);
  await sql`grant usage on schema graphile_worker to ${worker}`;
  await sql`grant select, insert, update, delete on all tables in schema graphile_worker to ${worker}`;
  await sql`grant usage on all sequences in schema graphile_worker to ${worker}`;

  const closed = await sql<{ name: string }[]>`
    select tablename as name from pg_tables t
    where schemaname = 'graphile_worker' and rowsecurity and not exists (
      select from pg_policies p where (p.schemaname, p.tablename) = (t.schemaname, t.tablename)
        and ${login}::name = any(p.roles))`;
  for (const { name } of closed) {
    await sql`create policy ${worker} on graphile_worker.${sql(name)} to ${worker} using (true)`;
  }
}

/** Only while no worker runs. A killed worker's jobs would otherwise wait for a minute. */
export async function releaseLockedJobs(ownerUrl: string): Promise<void> {
  const sql = connect(ownerUrl, { max: 1 });
  await sql`
    select graphile_worker.force_unlock_workers(array_agg(distinct locked_by))
    from graphile_worker.jobs where locked_by is not null`.finally(() => sql.end());
}
