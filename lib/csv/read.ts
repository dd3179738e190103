// Reads a CSV file as people save them into rows of a schema. docs/csv.md has the rules.
import { setImmediate as nextTurn } from "node:timers/promises";
import type { z } from "zod";
import { plural } from "../format";
import { errors } from "../http/errors";
import { isFilled, matchField, normal, readField, type Fields, type Source } from "./columns";
import { decode } from "./decode";
import { footerRowOf, startOfSignOff, type FilledRecord } from "./footers";
import { fromText } from "./formulas";
import { findLayout, type Layout } from "./layout";
import { countLosses } from "./losses";
import { MOST_ROWS, type CsvOptions } from "./options";
import { recordsOf } from "./records";
import { isVcard, vcardsAsCsv } from "./vcard";

const MOST_FAULTS_LISTED = 100;
/** A whole sheet, which a spreadsheet may save with all its empty rows. */
const MOST_ROWS_WITH_EMPTY = 1_100_000;

/** A table that was copied out of a chat or a README. Its opening fence passes as a title row. */
const CODE_FENCE_END = /\n```\s*$/;

export interface Fault {
  /** As a spreadsheet counts it. */
  row: number;
  fields: Record<string, string>;
}

export interface Reading<Row> extends Omit<Layout, "delimiter"> {
  encoding: string;
  rows: Row[];
  faultCount: number;
  faults: Fault[];
}

export interface FullReading<Row> extends Reading<Row> {
  /** All the columns of each field. */
  sources: Record<string, Source>;
  /** What is left out or made up, though no row is at fault. */
  warnings: string[];
}

const tooMany = () =>
  errors.tooLarge(`the file has more than ${MOST_ROWS.toLocaleString("en")} rows; split it`);

/** Before any row is checked. Without quotes, lines are rows, and the count needs no parsing. */
function refusePlainlyTooLong(text: string, headerRow: number): void {
  if (text.includes('"')) return;
  const filledLine = /^.*?[^\s,;|]/gm;
  for (let count = 0; filledLine.test(text);) if (++count > MOST_ROWS + headerRow) throw tooMany();
}

async function filledRecords(text: string, { delimiter, headerRow, headers }: Layout) {
  const records: FilledRecord[] = [];
  let row = 0;
  for await (const cells of recordsOf(text, delimiter)) {
    // Files that were joined end to end repeat their header.
    const repeatsHeader =
      headers.length > 1 &&
      headers.every((header, index) => header === cells[index]?.replace("\ufeff", "").trim());
    if (++row > headerRow && cells.some((cell) => cell.trim()) && !(headerRow && repeatsHeader))
      records.push({ row, cells });
    if (records.length > MOST_ROWS || row > MOST_ROWS_WITH_EMPTY) throw tooMany();
  }
  return records;
}

/** The columns that a field would have had, where the request gives it none. */
function declinedColumns(headers: string[], fields: Fields, options: object): number[] {
  return Object.entries(fields)
    .filter(([field]) => (options as Record<string, unknown>)[field] === "")
    .flatMap(([field, rule]) => matchField(field, rule, headers.map(normal)).source.flat());
}

function valuesOf(
  cells: string[],
  fields: Fields,
  sources: Record<string, Source>,
): Record<string, string> {
  const values = Object.entries(sources).map(([field, source]) => {
    const taken = source.map((columns) => columns.map((column) => cells[column] ?? ""));
    return [field, readField(fields[field] ?? [], taken)] as const;
  });
  return Object.fromEntries(values);
}

/** The first of `fields` is the field that every file must have. */
export async function readCsv<Schema extends z.ZodObject>(
  file: Buffer,
  options: CsvOptions,
  schema: Schema,
  fields: Fields,
): Promise<FullReading<z.output<Schema>>> {
  const { text: decoded, encoding } = decode(file, options.encoding);
  const whole = isVcard(decoded) ? vcardsAsCsv(decoded) : decoded;
  // Excel hides this line, so it has no row number.
  const [hint = "", stated] = /^"?sep=(.)"?[,; ]*\n/i.exec(whole) ?? [];
  const text = whole.slice(hint.length).replace(CODE_FENCE_END, "\n");
  const layout = findLayout(text, stated, options, fields);
  const { headerRow, headers, columns, sources, problem } = layout;
  const reading: FullReading<z.output<Schema>> = {
    encoding,
    headerRow,
    headers,
    columns,
    sources,
    problem,
    warnings: [],
    rows: [],
    faultCount: 0,
    faults: [],
  };
  if (problem) return reading;

  refusePlainlyTooLong(text, headerRow);
  const records = await filledRecords(text, layout);
  if (
    headers.length > 1 &&
    records.length > 0 &&
    records.every(({ cells }) => cells.length === 1 && /[,;\t|]/.test(cells[0] ?? ""))
  ) {
    return { ...reading, problem: "The rows are not split by the same delimiter as the header." };
  }
  const [signOff] = records.splice(startOfSignOff(records));
  const footerRow = footerRowOf(records, headers.length);
  const [required = ""] = Object.keys(fields);
  const source = sources[required] ?? [];
  const losses = countLosses(headers, required, source, declinedColumns(headers, fields, options));
  let emptyCount = 0;
  for (const [index, { row, cells: written }] of records.entries()) {
    if (index % 2000 === 0) await nextTurn();
    const cells = written.map(fromText);
    const values = valuesOf(cells, fields, sources);
    losses.add(cells, Object.values(values));
    // An address book has cards with only a telephone number, where even the last choice is empty.
    if (
      source.length > 1 &&
      cells.length === headers.length &&
      !Object.values(values).some(isFilled)
    ) {
      emptyCount++;
      continue;
    }
    const { data, error } = schema.safeParse(values);
    const issues =
      error?.issues
        .toReversed()
        .map(({ path, message }): [string, string] => [path.join("."), message]) ?? [];
    if (cells.slice(headers.length).some((cell) => cell.trim()))
      issues.push([
        "cells",
        `Has ${cells.length}, and the header ${headers.length}. Is a quote missing?`,
      ]);
    if (row === footerRow)
      issues.push(["cells", "Stands apart like a footer. Delete it, or the empty rows above it"]);
    if (data && issues.length === 0) reading.rows.push(data);
    else if (++reading.faultCount <= MOST_FAULTS_LISTED)
      reading.faults.push({ row, fields: Object.fromEntries(issues) });
  }
  reading.warnings = losses.warnings();
  if (emptyCount > 0)
    reading.warnings.push(
      `Left out: ${plural(emptyCount, "row")} with nothing in the columns that are read.`,
    );
  if (signOff) reading.warnings.push(`Left out: the report's footer, from row ${signOff.row}.`);
  if (reading.rows.length + reading.faultCount === 0)
    reading.problem =
      emptyCount > 0 ? `No row has a ${required}.` : "The file has no rows below its header.";
  return reading;
}

/** The rows of a file that has no fault, or else 400 with the rows at fault. */
export function soundRows<Row>({ problem, rows, faults, faultCount }: Reading<Row>): Row[] {
  if (problem) throw errors.badInput(problem);
  if (faultCount === 0) return rows;
  const fields = faults.flatMap(({ row, fields }) =>
    Object.entries(fields).map(([field, message]) => [`row ${row}: ${field}`, message] as const),
  );
  const summary = `${plural(faultCount, "row")} at fault, so nothing was stored. The first is ${fields[0]?.join(": ")}`;
  throw errors.badInput(summary, Object.fromEntries(fields), { rows: faults });
}
