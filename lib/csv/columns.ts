// Which of a file's columns each field is made from.

/** Choices in order, of which a row takes the first that it fills. Each is columns to join, counted from 0. */
export type Source = number[][];

/** For a field that takes more than a list of headers to find. */
export interface FieldRule {
  /** Is given the headers in their `normal` form. */
  find: (headers: string[]) => Source;
  /** Is given a row's cells in the shape of the source. */
  read?: (cells: string[][]) => string;
}

/** For each field, the headers that stand for it besides its own name, or a rule. */
export type Fields = Record<string, string[] | FieldRule>;

/** A header as it is compared: only its letters and digits, in lower case. */
export const normal = (header: string): string =>
  header
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");

/** Every column that has one of these names. */
function columnsNamed(headers: string[], names: string[]): number[] {
  return headers.flatMap((header, index) => (header && names.includes(header) ? index : []));
}

/** A header or a number for each column. "," joins columns, and "|" comes before the next choice. */
function chosenColumns(headers: string[], choice: string): number[][][] {
  const columnsOf = (name: string): number[] =>
    /^\s*\d+\s*$/.test(name)
      ? [Number(name) - 1].filter((index) => index in headers)
      : columnsNamed(headers, [normal(name)]);
  // A header may have either sign itself.
  const isOneHeader = /\p{L}/u.test(choice) && columnsOf(choice).length > 0;
  if (isOneHeader) return [[columnsOf(choice)]];
  return choice.split("|").map((joined) => joined.split(",").map(columnsOf));
}

/** In the shape of a source, with all the columns that could stand in each place. */
function candidatesFor(field: string, rule: Fields[string], headers: string[]): number[][][] {
  const byOwnName = columnsNamed(headers, [normal(field)]);
  if (Array.isArray(rule)) {
    const found = byOwnName.length > 0 ? byOwnName : columnsNamed(headers, rule.map(normal));
    return found.length > 0 ? [[found]] : [];
  }
  if (byOwnName.length > 1) return [[byOwnName]];
  return rule.find(headers).map((columns) => columns.map((column) => [column]));
}

/** `choice` is what the request names for this field. A blank one is no column. */
export function matchField(
  field: string,
  rule: Fields[string],
  headers: string[],
  choice?: string,
): { source: Source; problem?: string; isNamed: boolean } {
  if (choice === "") return { source: [], isNamed: false };
  const candidates = choice ? chosenColumns(headers, choice) : candidatesFor(field, rule, headers);
  const unclear = candidates.flat().find((columns) => columns.length !== 1);
  if (!unclear)
    return { source: candidates.map((joined) => joined.flat()), isNamed: candidates.length > 0 };
  const problem =
    unclear.length > 0
      ? `Columns ${unclear.map((index) => index + 1).join(" and ")} could each be the ${field}. Choose one.`
      : `There is no column "${choice}" to take the ${field} from.`;
  return { source: [], problem, isNamed: unclear.length > 0 };
}

export const isFilled = (cell: string): boolean => cell.trim() !== "";

/** The filled cells of the first choice that has any. */
export function firstFilled(cells: string[][]): string[] {
  return cells.find((choice) => choice.some(isFilled))?.filter(isFilled) ?? [];
}

/** Unless its rule says otherwise, a field is those cells with a space between them. */
export function readField(rule: Fields[string], cells: string[][]): string {
  if ("read" in rule && rule.read) return rule.read(cells);
  const filled = firstFilled(cells);
  return (filled.length > 1 ? filled.map((cell) => cell.trim()) : filled).join(" ");
}
