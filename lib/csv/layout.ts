// Finds a file's delimiter and header row, and which of its columns hold which fields.
import { errors } from "../http/errors";
import { matchField, normal, type Fields, type Source } from "./columns";
import { DELIMITERS, type CsvOptions } from "./options";
import { firstRecords } from "./records";

/** For each field, the headers that stand for it besides its own name. */
export type Aliases = Record<string, string[]>;

export interface Layout {
  delimiter: string;
  /** Counted from 1, as a spreadsheet does. 0 where there is none. */
  headerRow: number;
  headers: string[];
  /** Each field's column, counted from 0. Of several, the first. */
  columns: Record<string, number | undefined>;
  /** Why the columns cannot be told without help. */
  problem?: string;
}

/** It stands for no delimiter at all, since no decoded text has it. */
const NO_DELIMITER = "\0";

function matchColumns(
  headers: string[],
  fields: Fields,
  chosen: Record<string, string | undefined>,
) {
  const [columns, sources]: [Layout["columns"], Record<string, Source>] = [{}, {}];
  const problems = [];
  for (const [index, [field, rule]] of Object.entries(fields).entries()) {
    const { source, problem } = matchField(field, rule, headers.map(normal), chosen[field]);
    if (source.length > 0) [columns[field], sources[field]] = [source[0]?.[0], source];
    else if (problem) problems.push(problem);
    else if (index === 0)
      problems.push(`No column is headed "${field}". Add that header, or choose the column.`);
  }
  return { columns, sources, problem: problems[0] };
}

/** The header is the row that names the most fields. Failing that, it is the first of the widest. */
export function findLayout(
  text: string,
  stated: string | undefined,
  options: CsvOptions,
  fields: Fields,
): Layout & { sources: Record<string, Source> } {
  const chosen = options as Record<string, string | undefined>;
  const named = Object.fromEntries(
    Object.entries(chosen).filter(([, column]) => !/^[\d\s,|]*$/.test(column ?? "")),
  );
  const countKnown = (headers: string[]) =>
    Object.entries(fields).filter(
      ([field, rule]) => matchField(field, rule, headers, named[field]).isNamed,
    ).length;
  const given = options.delimiter ? DELIMITERS[options.delimiter] : stated;
  const readings = (given ? [given] : Object.values(DELIMITERS)).flatMap((delimiter) =>
    firstRecords(text, delimiter).map((cells, index, all) => ({
      delimiter,
      cells,
      row: index + 1,
      // As in "Company:, Acme", or a lone "Customer" above a gap.
      isLikeTitle: Number(cells[0]?.trim().endsWith(":") || !all[index + 1]?.join("").trim()),
      filled: cells.filter((cell) => cell.trim()).length,
      known: countKnown(cells.map(normal)),
    })),
  );
  const [best] = readings
    .filter(({ row, filled }) => filled > 0 && (!options.headerRow || row === options.headerRow))
    .sort(
      (a, b) =>
        b.known - a.known ||
        (a.known ? a.isLikeTitle - b.isLikeTitle || a.row - b.row : b.filled - a.filled) ||
        b.cells.length - a.cells.length,
    );
  if (!best) {
    throw errors.badInput(
      options.headerRow
        ? `Row ${options.headerRow} is empty.`
        : text.trim()
          ? "No header was found in the first 50 rows."
          : "The file is empty.",
    );
  }

  const hasHeader = options.headerRow !== 0;
  const headers = best.cells.map((cell) => (hasHeader ? cell.trim() : ""));
  return {
    // In a file of one column, a spreadsheet quotes only the delimiter of its own language.
    delimiter: best.cells.length === 1 && !given ? NO_DELIMITER : best.delimiter,
    headerRow: hasHeader ? best.row : 0,
    headers,
    ...matchColumns(headers, fields, chosen),
    ...(best.known === 0 &&
      options.headerRow === undefined && {
        problem: `No header row was found: none has a column "${Object.keys(fields)[0]}". Add one, or say which row is the header (0 for none) and choose the columns.`,
      }),
  };
}
