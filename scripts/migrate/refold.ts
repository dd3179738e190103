// A search column holds what `bulkhead.fold` gave when its row was written. Once a migration has
// changed the fold, this brings the rows up to date, in short transactions beside the running app.
import { setTimeout as sleep } from "node:timers/promises";
import type { Sql } from "postgres";

const FOLD = "bulkhead.fold(text)";
const BATCH = 2000;

/** Each is SQL, quoted by PostgreSQL itself. */
interface FoldedColumn {
  table: string;
  column: string;
  expression: string;
  /** One of the columns that it is made from. Writing that makes it anew. */
  source: string;
  key: string;
  /** The comment that the column gets once it is done, so that an interrupted run is taken up again. */
  mark: string;
}

/** From the catalogue, so that it finds a project's own tables too. */
function staleColumns(sql: Sql): Promise<FoldedColumn[]> {
  return sql<FoldedColumn[]>`
    with fold as (
      select 'Folded by ' || left(encode(sha256(convert_to(
        string_agg(pg_get_functiondef(oid), '' order by proname), 'UTF8')), 'hex'), 12) as mark
      from pg_proc where oid = to_regprocedure(${FOLD}) or oid in (
        select refobjid from pg_depend where objid = to_regprocedure(${FOLD}))
    )
    select adrelid::regclass::text as table, quote_ident(attname) as column,
      pg_get_expr(adbin, adrelid) as expression, quote_literal(mark) as mark,
      (select min(quote_ident(source.attname)) from pg_depend
        join pg_attribute source on (source.attrelid, source.attnum) = (refobjid, refobjsubid)
        where classid = 'pg_attrdef'::regclass and objid = made.oid and source.attgenerated = '') as source,
      (select string_agg(pg_get_indexdef(indexrelid, part, true), ', ' order by part)
        from generate_series(1, indnkeyatts) part) as key
    from fold, pg_attrdef made
      join pg_attribute on (attrelid, attnum) = (adrelid, adnum) and attgenerated = 's'
      join pg_index on indrelid = adrelid and indisprimary
    where made.oid in (select objid from pg_depend where refobjid = to_regprocedure(${FOLD}))
      and col_description(adrelid, adnum) is distinct from mark
    order by 1`;
}

/** A transaction that is still open may hold rows with the old fold, which cannot be seen yet. */
async function outwaitWriters(sql: Sql, table: string): Promise<void> {
  const writers = async (): Promise<string[]> => {
    const locks = await sql<{ id: string }[]>`
      select virtualtransaction as id from pg_locks join pg_database on pg_database.oid = database
      where datname = current_database() and relation = ${table}::regclass and mode = 'RowExclusiveLock'`;
    return locks.map(({ id }) => id);
  };
  const earlier = await writers();
  while (earlier.length > 0 && (await writers()).some((id) => earlier.includes(id)))
    await sleep(100);
}

/** `after` and the answer are a key, as SQL literals. There is none after the last batch. */
function refoldBatch(sql: Sql, folded: FoldedColumn, after?: string): Promise<string | undefined> {
  const { table, column, expression, source, key } = folded;
  const isLeft = after ? `(${key}) > (${after})` : "true";
  return sql.begin(async (tx) => {
    // Citus passes only a transaction's own settings on to its nodes.
    await tx`set local app.maintenance = 'on'`;
    const [end] = await tx.unsafe<{ last: string }[]>(`
      select (select string_agg(quote_literal(value), ', ') from json_each_text(to_json(edge))) as last
      from (select ${key} from ${table} where ${isLeft} order by ${key} offset ${BATCH - 1} limit 1) edge`);
    await tx.unsafe(`
      update ${table} set ${source} = ${source}
      where ${isLeft} and ${end ? `(${key}) <= (${end.last})` : "true"}
        and ${column} is distinct from ${expression}`);
    return end?.last;
  });
}

/** Only rows whose fold differs are written. Safe to repeat, and quick when there is nothing to do. */
export async function refoldStoredText(sql: Sql): Promise<void> {
  for (const folded of await staleColumns(sql)) {
    const { table, column, mark } = folded;
    await outwaitWriters(sql, table);
    let after = await refoldBatch(sql, folded);
    if (after) console.log(`Bringing the search of ${table} up to date. The table stays in use.`);
    while (after) after = await refoldBatch(sql, folded, after);
    await sql.unsafe(`comment on column ${table}.${column} is ${mark}`);
  }
}
