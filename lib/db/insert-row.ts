import { getTableColumns, sql } from "drizzle-orm";
import type { PgTable } from "drizzle-orm/pg-core";
import QuickLRU from "quick-lru";
import { found } from "../http/errors";
import { compiledRows, type RowOf, type RowsQuery } from "./whole-rows";

// Callers choose which optional fields to send, so the kinds of insert must have a bound.
const insertsByTable = new WeakMap<PgTable, QuickLRU<string, RowsQuery>>();

function insertOf(table: PgTable, names: string[]): RowsQuery {
  const inserts = insertsByTable.get(table) ?? new QuickLRU({ maxSize: 32 });
  const known = inserts.get(names.join());
  if (known) return known;
  const values = Object.fromEntries(names.map((name) => [name, sql`${sql.placeholder(name)}`]));
  const insert = compiledRows(table, (tx) => tx.insert(table).values(values).returning());
  // Drizzle calls these as it builds the SQL, so what they gave must not be used twice.
  const hasComputedDefault = Object.entries(getTableColumns(table)).some(
    ([name, column]) =>
      !names.includes(name) && (column.defaultFn || (column.onUpdateFn && !column.default)),
  );
  if (!hasComputedDefault) insertsByTable.set(table, inserts.set(names.join(), insert));
  return insert;
}

/** As `tx.insert(table).values(row).returning()`, with its SQL built once for each set of fields. */
export async function insertRow<Table extends PgTable>(
  table: Table,
  row: Table["$inferInsert"],
): Promise<RowOf<Table>> {
  const values: Record<string, unknown> = {};
  for (const [name, column] of Object.entries(getTableColumns(table))) {
    const value = (row as Record<string, unknown>)[name];
    if (value !== undefined) values[name] = value === null ? null : column.mapToDriverValue(value);
  }
  return found(await insertOf(table, Object.keys(values))(values));
}
