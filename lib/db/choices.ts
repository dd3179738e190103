// Input fields that choose among columns. What they give goes into a query, and the client's text never does.
import { sql, type AnyColumn, type SQL } from "drizzle-orm";
import { z } from "zod";

type Choice = AnyColumn | SQL;
type ChoiceName<Table> = Extract<
  { [Name in keyof Table]: Table[Name] extends Choice ? Name : never }[keyof Table],
  string
>;

function oneOf<Name extends string>(names: readonly Name[], fallback: Name | undefined) {
  const field = z.enum(names, { error: `Must be one of ${names.join(", ")}` });
  return fallback ? field.default(fallback) : field;
}

/** A field that names one of these columns, and gives that column. Without `fallback` it is required. */
export function columnFrom<Table extends object, Name extends ChoiceName<Table>>(
  table: Table,
  names: readonly Name[],
  fallback?: NoInfer<Name>,
) {
  return oneOf(names, fallback).transform((name) => table[name as Name]);
}

/**
 * A field such as `due` or `-due`, which gives the arguments of `orderBy`: that column with nulls last,
 * then the id, so that equal rows keep their order. Left out, it is `fallback`, or else newest first.
 */
export function sortBy<Table extends { id: Choice }, Name extends ChoiceName<Table>>(
  table: Table,
  names: readonly Name[],
  fallback?: NoInfer<Name | `-${Name}`>,
) {
  const sorts = names.flatMap((name) => [name, `-${name}` as const]);
  return oneOf(sorts, fallback)
    .optional()
    .transform((sort): SQL[] => {
      if (!sort) return [sql`${table.id} desc`];
      const direction = sort.startsWith("-") ? sql`desc` : sql`asc`;
      const column = table[sort.replace(/^-/, "") as Name];
      return [sql`${column} ${direction} nulls last`, sql`${table.id} ${direction}`];
    });
}
