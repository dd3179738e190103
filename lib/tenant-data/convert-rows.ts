// What changes in a row when it leaves its place: the ids that it names, and what is encrypted in it.
import { decrypt, encrypt } from "../secrets";
import type { LiveTable } from "./catalogue";
import type { TextRow } from "./read-rows";

/** In every column of one uuid or of several, since not each that names a row has a foreign key. It changes `row`. */
export function replaceIds(
  table: LiveTable,
  row: TextRow,
  replacements: Map<string, string>,
): TextRow {
  const replaced = (id: string) => replacements.get(id) ?? id;
  for (const { name, type } of table.columns) {
    const value = row[name];
    if (value && type === "uuid") row[name] = replaced(value);
    if (value && type === "uuid[]") row[name] = value.replace(/[^{},]+/g, replaced);
  }
  return row;
}

/** Replaces each encrypted value of `row` with what `convert` makes of it. */
export function convertSealed(
  table: LiveTable,
  row: TextRow,
  convert: (context: string, value: string) => string,
): TextRow {
  for (const [column, template] of Object.entries(table.rules.sealed ?? {})) {
    const value = row[column];
    if (value)
      row[column] = convert(
        template.replace(/\{(\w+)\}/g, (_, name: string) => row[name] ?? ""),
        value,
      );
  }
  return row;
}

/** What was encrypted under another AUTH_SECRET becomes blank, and so stays unusable. */
export function unseal(table: LiveTable, row: TextRow, onUnreadable?: () => void): TextRow {
  return convertSealed(table, row, (context, value) => {
    const plain = decrypt(context, value);
    if (plain === undefined) onUnreadable?.();
    return plain ?? "";
  });
}

export function seal(table: LiveTable, row: TextRow): TextRow {
  return convertSealed(table, row, encrypt);
}
