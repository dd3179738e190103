// The shared list and get helpers. RLS alone would keep tenants apart; these name the tenant as
// well, because Citus needs to see it in the query to go to one shard and not to all.
import { and, desc, eq, getTableName, lt, sql, type SQL } from "drizzle-orm";
import type { PgColumn, PgTable } from "drizzle-orm/pg-core";
import { found } from "../http/errors";
import { decodeCursor, encodeCursor, type ListInput, type Page } from "../http/paging";
import { currentScope, type Tx } from "./client";
import { compiledRows, type RowOf } from "./whole-rows";

type ListedTable = PgTable & { id: PgColumn; search?: PgColumn };
type ScopedTable = ListedTable & { tenantId: PgColumn };

function scopedTenantId(): string {
  const { tenantId } = currentScope();
  if (!tenantId) throw new Error("This helper works only inside a tenant's scope.");
  return tenantId;
}

/** The `where` for one row of the current tenant. */
export function rowKey(table: ScopedTable, id: string): SQL | undefined {
  return and(eq(table.tenantId, scopedTenantId()), eq(table.id, id));
}

/** The `where` for all rows of the current tenant. */
export function ownRows(table: ScopedTable): SQL {
  return eq(table.tenantId, scopedTenantId());
}

/** A substring match on the stored normal form. The subquery folds `q` once, not for each row. */
function matches(table: ListedTable, q: unknown): SQL | undefined {
  return table.search && sql`strpos(${table.search}, (select bulkhead.fold(${q}))) > 0`;
}

/** Fetches one row more than the page holds, to learn whether another page follows. */
async function paged<Row extends { id: string }>(
  table: ListedTable,
  { cursor, limit }: ListInput,
  fetch: (afterId: string | undefined, count: number) => Promise<Row[]>,
): Promise<Page<Row>> {
  const list = `${currentScope().tenantId ?? "staff"} ${getTableName(table)}`;
  const rows = await fetch(cursor ? decodeCursor(list, cursor) : undefined, limit + 1);
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return { data: rows.slice(0, limit), nextCursor: last ? encodeCursor(list, last.id) : null };
}

/** A Drizzle select that has no `where` yet. */
interface Pageable<Row> {
  where(where: SQL | undefined): {
    orderBy(order: SQL): { limit(count: number): PromiseLike<Row[]> };
  };
}

/** As a function, it is told the id after which the page begins. */
type Filter = SQL | undefined | ((afterId: string | undefined) => SQL | undefined);

/** Pages any select, newest first: for lists with joins or filters of their own. */
export function listSelected<Row extends { id: string }>(
  query: Pageable<Row>,
  table: ListedTable,
  input: ListInput,
  ...filters: Filter[]
): Promise<Page<Row>> {
  return paged(table, input, async (afterId, count) => {
    const where = and(
      ...filters.map((filter) => (typeof filter === "function" ? filter(afterId) : filter)),
      afterId ? lt(table.id, afterId) : undefined,
      input.q ? matches(table, input.q) : undefined,
    );
    return query.where(where).orderBy(desc(table.id)).limit(count);
  });
}

const HIGHEST_ID = "ffffffff-ffff-ffff-ffff-ffffffffffff";

function listQuery(tx: Tx, table: ScopedTable, withSearch: boolean) {
  const where = and(
    eq(table.tenantId, sql.placeholder("tenantId")),
    lt(table.id, sql.placeholder("afterId")),
    withSearch ? matches(table, sql.placeholder("q")) : undefined,
  );
  return tx
    .select()
    .from(table)
    .where(where)
    .orderBy(desc(table.id))
    .limit(sql.placeholder("count"));
}

function compileQueries(table: ScopedTable) {
  const key = and(
    eq(table.tenantId, sql.placeholder("tenantId")),
    eq(table.id, sql.placeholder("id")),
  );
  return {
    list: compiledRows(table, (tx) => listQuery(tx, table, false)),
    search: compiledRows(table, (tx) => listQuery(tx, table, true)),
    get: compiledRows(table, (tx) => tx.select().from(table).where(key)),
  };
}

const queriesByTable = new WeakMap<ScopedTable, ReturnType<typeof compileQueries>>();

function queriesFor(table: ScopedTable): ReturnType<typeof compileQueries> {
  const queries = queriesByTable.get(table) ?? compileQueries(table);
  queriesByTable.set(table, queries);
  return queries;
}

/** A page of the current tenant's rows, newest first. Its SQL is built once for each table. */
export function listRows<Table extends ScopedTable>(
  table: Table,
  input: ListInput,
): Promise<Page<RowOf<Table>>> {
  const query = queriesFor(table)[input.q ? "search" : "list"];
  return paged(table, input, (afterId = HIGHEST_ID, count) => {
    const rows = query({ tenantId: scopedTenantId(), afterId, count, q: input.q });
    return rows as Promise<(RowOf<Table> & { id: string })[]>;
  });
}

/** One of the current tenant's rows, or 404. */
export async function getRow<Table extends ScopedTable>(
  table: Table,
  id: string,
): Promise<RowOf<Table>> {
  return found(await queriesFor(table).get({ tenantId: scopedTenantId(), id }));
}
