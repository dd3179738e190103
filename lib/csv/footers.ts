// What stands below a table and is no part of it.
import { isFilled } from "./columns";

export interface FilledRecord {
  row: number;
  cells: string[];
}

const FOOTER =
  /^((grand )?total|count|page|generated|exported|printed)\b.*\d|^\d+ (rows|records)$/i;

/** A last row below a gap, with fewer cells or the words of a total, may be no record. */
export function footerRowOf(records: FilledRecord[], width: number): number | undefined {
  const [before, last] = records.slice(-2);
  const standsApart = before && last && last.row > before.row + 1;
  return standsApart &&
    ((width > 1 && last.cells.length === 1) || FOOTER.test(last.cells.join("").trim()))
    ? last.row
    : undefined;
}

/** What Salesforce and QuickBooks write below a report. */
const SIGN_OFF = /salesforce\.com, inc|^\s*(\w+ basis )?\w+day, \w+ \d+, \d{4} \d+:\d\d/i;

/** Where the lines below a report begin: the last few rows, apart from the rest, with one cell each. */
export function startOfSignOff(records: FilledRecord[]): number {
  const start = records.findLastIndex(
    ({ row }, index) => row > (records[index - 1]?.row ?? row) + 1,
  );
  const lines =
    start < 0 ? [] : records.slice(start, start + 8).map(({ cells }) => cells.filter(isFilled));
  const isSignOff =
    start + lines.length === records.length &&
    lines.every((cells) => cells.length === 1) &&
    lines.some(([line = ""]) => SIGN_OFF.test(line));
  return isSignOff ? start : records.length;
}
