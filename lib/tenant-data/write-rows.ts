import { sql, type SQL } from "drizzle-orm";
import type { Tx } from "../db";
import { currentScope } from "../db/client";
import {
  asOneStatement,
  inOrderOfReference,
  tenantColumnOf,
  type LiveColumn,
  type LiveTable,
} from "./catalogue";
import type { TextRow } from "./read-rows";

export interface Source {
  table: LiveTable;
  /** Those that the rows have. The others get their defaults. */
  columns: LiveColumn[];
  /** Secrets that were left out. Where one is required it gets a random value, which opens nothing. */
  withheld: LiveColumn[];
  batches(): AsyncIterable<TextRow[]> | Iterable<TextRow[]>;
}

// tenancy-exception raw-sql: the names and types come from PostgreSQL's catalogue, and not from an archive.
/** The tenant is the scope's, and never the rows' own say. RLS would refuse any other. */
function insertion({ table, columns, withheld }: Source, rows: SQL): SQL {
  const made = withheld.filter(({ isNullable, hasDefault }) => !isNullable && !hasDefault);
  const names = [
    tenantColumnOf(table),
    ...[...columns, ...made].map(({ name }) => sql.identifier(name)),
  ];
  const values = [
    sql`${currentScope().tenantId}::uuid`,
    ...columns.map(({ type }, index) => sql.raw(`(cells ->> ${index})::${type}`)),
    ...made.map(({ type, typeWithLength }) =>
      sql.raw(
        /^json|\]$/.test(type) ? `'{}'::${type}` : `gen_random_uuid()::text::${typeWithLength}`,
      ),
    ),
  ];
  // Without RETURNING, Citus would make this a COPY, which row-level security refuses.
  return sql`insert into ${sql.raw(table.quoted)} (${sql.join(names, sql`, `)}) overriding system value
    select ${sql.join(values, sql`, `)} from ${rows} returning true`;
}

async function* batchesAsSql(source: Source): AsyncGenerator<SQL> {
  for await (const rows of source.batches()) {
    const cells = rows.map((row) => source.columns.map(({ name }) => row[name]));
    yield sql`jsonb_array_elements(${JSON.stringify(cells)}::jsonb) batch(cells)`;
  }
}

/** Adds rows to the tenant in scope, in an order that their references allow. */
export async function writeRows(tx: Tx, sources: Source[]): Promise<void> {
  const { ordered, tangle } = inOrderOfReference(sources.map(({ table }) => table));
  const sourcesOf = (tables: LiveTable[]) =>
    tables.flatMap((table) => sources.filter((source) => source.table === table));

  for (const source of sourcesOf(ordered)) {
    for await (const batch of batchesAsSql(source)) await tx.execute(insertion(source, batch));
  }
  if (tangle.length === 0) return;

  await tx.execute(
    sql`create temporary table staged_rows (source int, cells jsonb) on commit drop`,
  );
  async function stage(source: Source): Promise<SQL> {
    const index = sources.indexOf(source);
    for await (const batch of batchesAsSql(source)) {
      await tx.execute(sql`insert into pg_temp.staged_rows select ${index}, cells from ${batch}`);
    }
    return insertion(source, sql`pg_temp.staged_rows where source = ${index}`);
  }
  // Only a circle of several tables must share a statement. Citus would run its parts one by one.
  const { ordered: singly, tangle: together } = inOrderOfReference(tangle, { ignoresSelf: true });
  for (const source of sourcesOf(singly)) await tx.execute(await stage(source));
  const insertions = [];
  for (const source of sourcesOf(together)) insertions.push(await stage(source));
  if (insertions.length > 0) await tx.execute(asOneStatement(insertions));
}
