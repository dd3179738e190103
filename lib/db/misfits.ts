// PostgreSQL does not say which value was too long or too large, so each is held against its column's type.
import type { ISql } from "postgres";
import type { Violation } from "./violations";

const WRITTEN_TABLE = /\b(?:insert into|update) (?:"[^"]+"\.)?"([^"]+)"/;
const INTEGER_BITS: Record<string, number> = { smallint: 16, integer: 32, bigint: 64 };

/** Each column with the number of a parameter that Drizzle's SQL stores in it, or compares with it. */
function parametersByColumn(query: string): [column: string, parameter: number][] {
  const [, names = "", rows = ""] = /\(("[^)]+")\) values (.*)/s.exec(query) ?? [];
  const columns = names.replaceAll('"', "").split(", ");
  // A row may hold calls such as now(), and no more than one level of them.
  const inserted = [...rows.matchAll(/(?:^|, )\(((?:[^()]|\([^()]*\))*)\)/gy)].flatMap(
    ([, row = ""]) =>
      row
        .replace(/\([^()]*\)/g, "")
        .split(", ")
        .map((value, index) => [columns[index], /^\$(\d+)$/.exec(value)?.[1]]),
  );
  const assigned = [...query.matchAll(/"([^"]+)" [<>=]+ \$(\d+)/g)].map((match) => match.slice(1));
  return [...inserted, ...assigned].map(([column = "", number]) => [column, Number(number)]);
}

function fits(value: unknown, type: string): boolean {
  const [, name = "", size, scale = 0] = /^([a-z ]+)(?:\((\d+)(?:,(-?\d+))?\))?$/.exec(type) ?? [];
  if (typeof value !== "string" && typeof value !== "number" && typeof value !== "bigint")
    return true;
  const [text, bits] = [String(value), INTEGER_BITS[name]];
  if (bits) return /^-?\d+$/.test(text) && BigInt.asIntN(bits, BigInt(text)) === BigInt(text);
  if (!size) return true;
  if (name !== "numeric") return !name.startsWith("character") || [...text].length <= Number(size);
  return Math.round(Math.abs(Number(text)) * 10 ** Number(scale)) < 10 ** Number(size);
}

/** Undefined if a read overflowed by itself, as a sum may. */
export async function misfitColumns(
  sql: ISql,
  { kind, query = "", parameters = [], where = "" }: Violation,
): Promise<string[] | undefined> {
  const written = WRITTEN_TABLE.exec(query)?.[1];
  // The context names a parameter that could not even be read as its type.
  if (!written && !/\$\d/.test(where) && !/^\s*(insert|update)\b/i.test(query)) return undefined;
  const table = written ?? /\bfrom (?:"[^"]+"\.)?"([^"]+)"/.exec(query)?.[1] ?? "";
  const types = await sql<{ column: string; type: string }[]>`
    select attname as column, format_type(atttypid, atttypmod) as type
    from pg_attribute join pg_class on oid = attrelid where relname = ${table} and attnum > 0`;
  const given = parametersByColumn(query);
  return types
    .filter(({ type }) => type.startsWith("character") === (kind === "too-long"))
    .filter(({ column, type }) =>
      given.some(([name, number]) => name === column && !fits(parameters[number - 1], type)),
    )
    .map(({ column }) => column);
}
