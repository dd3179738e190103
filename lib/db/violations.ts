// Which rule a write broke, and at which columns. Under RLS PostgreSQL leaves out the DETAIL that names
// them, and Citus passes on only the message, so they are looked up in the catalogue. No value gets out.
import type { ISql } from "postgres";
import { causesOf } from "./errors";
import { misfitColumns } from "./misfits";
import { reserveConnection } from "./pool";

const KINDS = {
  "23505": "duplicate",
  "23P01": "overlap",
  "23503": "missing",
  "23001": "referred-to",
  "23514": "check",
  "23502": "null",
  "22001": "too-long",
  "22003": "out-of-range",
} as const;

export type ViolationKind = (typeof KINDS)[keyof typeof KINDS];

/** The driver's error. It has the statement that failed, which need not be the one that was awaited. */
export interface Violation {
  kind: ViolationKind;
  message: string;
  constraint: string | undefined;
  table_name?: string;
  column_name?: string;
  where?: string;
  query?: string;
  parameters?: unknown[];
}

export function violationIn(error: unknown): Violation | undefined {
  const cause = causesOf(error).find(({ code }) => Object.hasOwn(KINDS, String(code)));
  if (!cause) return undefined;
  const {
    message,
    table_name,
    column_name,
    where,
    query = "",
    parameters,
  } = cause as Partial<Violation> & Error;
  // A foreign key has one code for both of its sides. The message may be in another language.
  const isRemoval = /^update or delete /.test(message) || /^\s*delete /i.test(query);
  const kind = cause.code === "23503" && isRemoval ? "referred-to" : KINDS[cause.code as "23505"];
  const constraint = cause.constraint_name ?? /constraint "(.+?)(_\d+)?"/.exec(message)?.[1];
  return { kind, message, constraint, table_name, column_name, where, query, parameters };
}

/** Undefined for a check that reads no column, which no input could have passed. */
async function constrainedColumns(
  sql: ISql,
  { kind, constraint = "", table_name: table }: Violation,
): Promise<string[] | undefined> {
  const [relation, key] =
    kind === "referred-to" ? [sql`confrelid`, sql`confkey`] : [sql`conrelid`, sql`conkey`];
  const [found] = await sql<{ columns: string[] }[]>`
    select array(select attname::text from pg_attribute
      where attrelid = relation and attnum > 0 and attgenerated = ''
        and (attnum = any(numbers) or attname = any(regexp_split_to_array(expressions, '\\W+')))
      order by attnum) as columns
    from (
      select conrelid as holder, ${relation} as relation, ${key} as numbers, '' as expressions
      from pg_constraint where conname = ${constraint} and contype in ('c', 'f')
      union all
      select indrelid, indrelid, (indkey::int2[])[0:indnkeyatts - 1], pg_get_expr(indexprs, indrelid)
      from pg_index join pg_class on oid = indexrelid where relname = ${constraint}
    ) named join pg_class on oid = holder
    where relname = coalesce(${table ?? null}, relname)`;
  return kind === "check" && found?.columns.length === 0 ? undefined : (found?.columns ?? []);
}

/** The columns at fault, as far as they can be told. Undefined if no input can have been the cause. */
export async function columnsAtFault(violation: Violation): Promise<string[] | undefined> {
  const { kind, column_name, message } = violation;
  if (kind === "null") return [column_name ?? /column "(.+?)"/.exec(message)?.[1] ?? []].flat();
  const sql = await reserveConnection();
  const find = kind === "too-long" || kind === "out-of-range" ? misfitColumns : constrainedColumns;
  return find(sql, violation).finally(() => sql.release());
}
