// Every table that holds tenants' rows, as its migrations have declared it to the database.
import { sql, type Name, type SQL } from "drizzle-orm";
import type { Tx } from "../db";
import type { ArchiveRules, Travel } from "../db/archive-rules";
import { currentScope } from "../db/client";

export interface LiveColumn {
  name: string;
  /** Without its length, so that a cast to it cuts nothing off. */
  type: string;
  typeWithLength: string;
  /** Not a number, a flag or a time. */
  canHoldSecret: boolean;
  isNullable: boolean;
  hasDefault: boolean;
  /** The sequence that numbers it, if any. */
  sequence: string | null;
}

export interface LiveReference {
  target: string;
  columns: string[];
  targetColumns: string[];
  cascades: boolean;
}

export interface LiveTable {
  /** With its schema, unless that is `public`. */
  name: string;
  /** Quoted by PostgreSQL, to be written into SQL. */
  quoted: string;
  isPartitioned: boolean;
  policies: string[];
  rules: ArchiveRules;
  /** Without the tenant's, and without those that are generated. */
  columns: LiveColumn[];
  key: string[];
  references: LiveReference[];
}

const namesOf = (table: string, numbers: string) =>
  sql.raw(`array(select attname from unnest(${numbers}) with ordinality k(number, place)
    join pg_attribute on attrelid = ${table} and attnum = number order by place)`);

const QUERY = sql`
  with declared as (
    select c.oid, c.relkind, format('%I.%I', nspname, relname) as quoted,
      case when nspname = 'public' then relname::text else nspname || '.' || relname end as name,
      obj_description(p.oid, 'pg_policy')::json as rules
    from pg_policy p join pg_class c on c.oid = polrelid join pg_namespace n on n.oid = relnamespace
    where polname = 'custodian' and not relispartition
  )
  select json_build_object(
    'name', name, 'quoted', quoted, 'rules', rules, 'isPartitioned', relkind = 'p',
    'policies', array(select polname from pg_policy where polrelid = t.oid),
    'key', coalesce((select ${namesOf("conrelid", "conkey")} from pg_constraint where conrelid = t.oid and contype = 'p'), '{}'),
    'columns', array(
      select json_build_object(
        'name', attname, 'type', format_type(atttypid, -1), 'typeWithLength', format_type(atttypid, atttypmod),
        'canHoldSecret', typcategory in ('S', 'U', 'A'), 'isNullable', not attnotnull,
        'hasDefault', atthasdef or attidentity <> '',
        'sequence', coalesce(pg_get_serial_sequence(quoted, attname), (
          select min(refobjid::regclass::text) from pg_attrdef d
          join pg_depend on classid = 'pg_attrdef'::regclass and objid = d.oid
          join pg_sequence on seqrelid = refobjid where adrelid = attrelid and adnum = attnum and typcategory = 'N')))
      from pg_attribute join pg_type y on y.oid = atttypid
      where attrelid = t.oid and attnum > 0 and not attisdropped and attgenerated = ''
        and attname <> case when name = 'tenants' then 'id' else 'tenant_id' end
      order by attnum),
    'references', array(
      select distinct jsonb_build_object('target', target.name, 'cascades', confdeltype = 'c',
        'columns', ${namesOf("conrelid", "conkey")}, 'targetColumns', ${namesOf("confrelid", "confkey")})
      from pg_constraint join declared target on target.oid = coalesce(pg_partition_root(confrelid), confrelid)
      where contype = 'f' and coalesce(pg_partition_root(conrelid), conrelid) = t.oid)
  ) as table from declared t order by name collate "C"`;

export async function readLiveTables(tx: Tx): Promise<LiveTable[]> {
  const tables = (await tx.execute<{ table: LiveTable }>(QUERY)).map((row) => row.table);
  // Guessing could put credentials into a tenant's archive.
  const bare = tables.find(({ rules }) => !rules);
  if (bare)
    throw new Error(
      `The policy "custodian" on ${bare.name} has lost its comment, which holds its archive rules.`,
    );
  return tables;
}

/** Never its children by inheritance, which are tables of their own. */
export function onlyTable({ quoted, isPartitioned }: LiveTable): SQL {
  // tenancy-exception raw-sql: PostgreSQL's catalogue gave this name, and quoted it.
  return sql.raw(isPartitioned ? quoted : `only ${quoted}`);
}

export function tenantColumnOf({ name }: LiveTable): Name {
  return sql.identifier(name === "tenants" ? "id" : "tenant_id");
}

/** RLS alone would do. This lets the query use the tenant's index, or go to its shard. */
export function inTenant(table: LiveTable): SQL {
  return sql`${tenantColumnOf(table)} = ${currentScope().tenantId}`;
}

const SECRET_NAME =
  /(^|_)(pass(w(or)?d|hash|phrase|code)|pwd?|secret|token|salt|t?otp|credential|(api|private|access)_?key|(recovery|backup)_code)s?(_|$)|^(pass|hash)$/;

export function travelOf(
  { rules }: LiveTable,
  { name, canHoldSecret }: LiveColumn,
): Travel | "always" {
  const words = name.replace(/(?<=[a-z])(?=[A-Z])|\W/g, "_").toLowerCase();
  const isSecret = rules.sealed?.[name] !== undefined || (canHoldSecret && SECRET_NAME.test(words));
  return rules.columns?.[name] ?? (isSecret ? "private" : "always");
}

/** The columns of `table` that hold the id of a row of `target`. */
export function columnsPointingAt(
  table: LiveTable,
  target: string,
): { column: string; cascades: boolean }[] {
  return table.references
    .filter((reference) => reference.target === target)
    .flatMap(({ columns, targetColumns, cascades }) => {
      const column = columns[targetColumns.indexOf("id")];
      return column ? [{ column, cascades }] : [];
    });
}

/**
 * Parents before children. Tables on a circle of references, and those that depend on one, come last
 * as one tangle. Only a single statement can fill or empty those, since keys are checked at its end.
 * Where each table gets one statement anyway, `ignoresSelf` takes a reference to itself for no circle.
 */
export function inOrderOfReference(
  tables: LiveTable[],
  { ignoresSelf = false } = {},
): {
  ordered: LiveTable[];
  tangle: LiveTable[];
} {
  const ordered: LiveTable[] = [];
  for (let waiting = tables; ;) {
    const names = new Set(waiting.map(({ name }) => name));
    const free = waiting.filter(
      ({ name, references }) =>
        !references.some(({ target }) => names.has(target) && !(ignoresSelf && target === name)),
    );
    if (free.length === 0) return { ordered, tangle: waiting };
    ordered.push(...free);
    waiting = waiting.filter((table) => !free.includes(table));
  }
}

export function asOneStatement(changes: SQL[]): SQL {
  const steps = changes.map(
    (change, index) => sql`${sql.identifier(`step ${index}`)} as (${change})`,
  );
  return sql`with ${sql.join(steps, sql`, `)} select`;
}
