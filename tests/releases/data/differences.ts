/** Lists that hold whatever a catalogue has, and so grow with it. */
const GROWING = /\.(permissions|allowedServices)$/;

/** Where `today` does not read as `released` did. It may have more fields. */
export function differences(released: any, today: any, path: string): string[] {
  if (today === undefined) return [`${path} is gone`];
  if (typeof released !== "object" || !released || typeof today !== "object" || !today)
    return released === today ? [] : [`${path} has changed`];
  if (!Array.isArray(released))
    return Object.keys(released).flatMap((key) =>
      differences(released[key], today[key], `${path}.${key}`),
    );
  if (!Array.isArray(today)) return [`${path} has changed`];
  if (GROWING.test(path))
    return released.filter((one) => !today.includes(one)).map((one) => `${path} lost ${one}`);
  if (released.length !== today.length) return [`${path} has another length`];
  return released.flatMap((one, index) => differences(one, today[index], `${path}[]`));
}

export type Tables = Record<string, any[]>;

/** Each released row must be there, and read the same. A table may have more. */
export function changedRows(released: Tables, today: Tables): string[] {
  const keyOf = (row: any) => row.id ?? row.key;
  const lines = Object.entries(released).flatMap(([table, rows]) =>
    rows.flatMap((row) => {
      const same = today[table]?.find((other) => keyOf(other) === keyOf(row));
      return same ? differences(row, same, table) : `${table} has lost a row`;
    }),
  );
  return [...new Set(lines)];
}
