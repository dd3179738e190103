import { DrizzleQueryError, fillPlaceholders, getTableColumns, type Query } from "drizzle-orm";
import type { PgTable } from "drizzle-orm/pg-core";
import { compiled, runStatement, type Tx } from "./client";

export type RowOf<Table extends PgTable> = Table["$inferSelect"];
export type RowsQuery = (values: Record<string, unknown>) => Promise<RowOf<PgTable>[]>;

/**
 * As `compiled`, for a query that gives all of one table's columns. Drizzle works out anew, for each value in
 * each row, how to convert it, which for a page of rows takes longer than the query.
 */
export function compiledRows(
  table: PgTable,
  build: (tx: Tx) => { prepare(name: string): { getQuery(): Query } },
): RowsQuery {
  const { sql: text, params } = compiled(build).getQuery();
  const columns = Object.entries(getTableColumns(table));
  const blank: RowOf<PgTable> = Object.fromEntries(columns.map(([name]) => [name, null]));

  function toRow(values: unknown[]): RowOf<PgTable> {
    const row = { ...blank };
    columns.forEach(([name, column], index) => {
      if (values[index] !== null) row[name] = column.mapFromDriverValue(values[index]);
    });
    return row;
  }

  return (values) => {
    const parameters = fillPlaceholders(params, values);
    return runStatement({ text, parameters, rowsAs: "arrays" }).then(
      (rows) => (rows as unknown[][]).map(toRow),
      (error: Error) => Promise.reject(new DrizzleQueryError(text, parameters, error)),
    );
  };
}
