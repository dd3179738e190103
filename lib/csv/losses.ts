// What an import leaves out or makes up, told so that nothing is lost in silence.
import { plural } from "../format";
import { addressesIn } from "./addresses";
import { isFilled, type Source } from "./columns";

const MOST_COLUMNS_LISTED = 20;

function addOne(counts: Map<number, number>, column: number): void {
  counts.set(column, (counts.get(column) ?? 0) + 1);
}

/** `field` is the one that every row needs. `declined` are columns that the request has turned down. */
export function countLosses(headers: string[], field: string, source: Source, declined: number[]) {
  const [lostAddresses, standIns] = [new Map<number, number>(), new Map<number, number>()];
  const titleOf = (column: number) =>
    headers[column] ? `"${headers[column].slice(0, 80)}"` : `column ${column + 1}`;
  return {
    /** `values` are what the row's fields are given. */
    add(cells: string[], values: string[]): void {
      const kept = new Set(values.flatMap((value) => addressesIn(value.toLowerCase())));
      for (const [column, cell] of cells.entries()) {
        if (declined.includes(column)) continue;
        for (const address of addressesIn(cell.toLowerCase()))
          if (!kept.has(address)) addOne(lostAddresses, column);
      }
      const taken = source.find((columns) =>
        columns.some((column) => isFilled(cells[column] ?? "")),
      );
      if (taken !== source[0] && taken?.length === 1) addOne(standIns, taken[0] ?? 0);
    },
    warnings: (): string[] => [
      ...[...lostAddresses]
        .slice(0, MOST_COLUMNS_LISTED)
        .map(
          ([column, count]) =>
            `Left out: ${count.toLocaleString("en")} email ${count === 1 ? "address" : "addresses"} in ${titleOf(column)}.`,
        ),
      ...[...standIns].map(
        ([column, count]) =>
          `In ${plural(count, "row")} with no other ${field}, it is taken from ${titleOf(column)}.`,
      ),
    ],
  };
}
