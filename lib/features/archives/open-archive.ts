// Reading an archive, and refusing by name all that this release cannot import.
import { z } from "zod";
import { travelOf, type LiveColumn, type LiveTable } from "@/lib/tenant-data/catalogue";
import type { TextRow } from "@/lib/tenant-data/read-rows";
import type { Source } from "@/lib/tenant-data/write-rows";
import {
  ArchiveError,
  FORMAT,
  MANIFEST,
  manifestSchema,
  tableEntry,
  VERSION,
  type Manifest,
  type Progress,
} from "./format";
import type { ZipReader } from "./zip-reader";

const MOST_MANIFEST_BYTES = 20_000_000;
const [BATCH_ROWS, BATCH_CHARACTERS] = [2000, 1_000_000];

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The version comes before the checksums, which a newer format may keep in another way. */
export async function readManifest(zip: ZipReader, onProgress: Progress): Promise<Manifest> {
  const size = zip.sizeOf(MANIFEST);
  if (size === undefined)
    throw new ArchiveError(`This is no tenant's archive: it has no ${MANIFEST}.`);
  if (size > MOST_MANIFEST_BYTES) throw new ArchiveError(`${MANIFEST} is larger than 20 MB.`);
  let text = "";
  for await (const line of zip.lines(MANIFEST)) text += line;
  const json = parseJson(text);

  const version =
    z.object({ format: z.literal(FORMAT), version: z.number() }).safeParse(json).data?.version ?? 0;
  if (version > VERSION) {
    throw new ArchiveError(
      `The archive is newer than this release: it has version ${version}, and this reads up to ${VERSION}.`,
    );
  }
  await zip.verify(onProgress);
  const { data, error } = manifestSchema.safeParse(json);
  if (!data) throw new ArchiveError(`${MANIFEST} is not valid:\n${z.prettifyError(error)}`);
  if (data.kind === "user")
    throw new ArchiveError("This archive holds one user's data, and no tenant.");
  return data;
}

function isRowOf(columns: string[], value: unknown): value is TextRow {
  if (typeof value !== "object" || value === null || Object.keys(value).length !== columns.length)
    return false;
  return columns.every(
    (name) => (value as TextRow)[name] === null || typeof (value as TextRow)[name] === "string",
  );
}

async function* batchesOf(
  zip: ZipReader,
  { name, columns, rows }: Manifest["tables"][number],
): AsyncGenerator<TextRow[]> {
  let [batch, characters, count]: [TextRow[], number, number] = [[], 0, 0];
  for await (const line of zip.lines(tableEntry(name))) {
    const row = parseJson(line);
    count++;
    if (!isRowOf(columns, row))
      throw new ArchiveError(
        `Line ${count} of ${tableEntry(name)} is no row with the columns in ${MANIFEST}.`,
      );
    batch.push(row);
    characters += line.length;
    if (batch.length < BATCH_ROWS && characters < BATCH_CHARACTERS) continue;
    yield batch;
    [batch, characters] = [[], 0];
  }
  if (count !== rows)
    throw new ArchiveError(
      `${tableEntry(name)} has ${count} rows, where ${MANIFEST} says ${rows}.`,
    );
  if (batch.length > 0) yield batch;
}

const unknown = (what: string) =>
  new ArchiveError(
    `The archive has ${what}, which this installation lacks. It is from a newer release, or from another product.`,
  );

export type ArchivedTable = Source & { rows: number };

/** Only names that the live catalogue has ever reach SQL. */
export function matchTables(
  zip: ZipReader,
  manifest: Manifest,
  live: LiveTable[],
): ArchivedTable[] {
  const filled = manifest.tables.filter(({ rows }) => rows > 0);
  if (filled.find(({ name }) => name === "tenants")?.rows !== 1)
    throw new ArchiveError("The archive must hold exactly one tenant.");
  if (new Set(filled.map(({ name }) => name)).size < filled.length)
    throw new ArchiveError(`${MANIFEST} lists a table twice.`);

  return filled.map((listed) => {
    const table = live.find(({ name }) => name === listed.name);
    if (!table) throw unknown(`the tenant table ${listed.name}`);
    if (table.rules.rows === "never")
      throw new ArchiveError(`The archive has rows of ${table.name}, which are never imported.`);
    const columns = listed.columns.map((name): LiveColumn => {
      const column = table.columns.find((candidate) => candidate.name === name);
      if (!column) throw unknown(`the writable column ${table.name}.${name}`);
      if (table.rules.columns?.[name] !== "never") return column;
      throw new ArchiveError(`The archive has ${table.name}.${name}, which is never imported.`);
    });
    const withheld = table.columns.filter(
      (column) => listed.withheld.includes(column.name) && !columns.includes(column),
    );
    return { table, columns, withheld, rows: listed.rows, batches: () => batchesOf(zip, listed) };
  });
}

/** Leaves out what only a `full` archive has. It goes by the rules, as an archive may misstate its kind. */
export function withoutCredentials(tables: ArchivedTable[]): ArchivedTable[] {
  return tables
    .filter(({ table }) => table.rules.rows !== "private")
    .map((source) => {
      const secret = source.columns.filter(
        (column) => travelOf(source.table, column) === "private",
      );
      const columns = source.columns.filter((column) => !secret.includes(column));
      return { ...source, columns, withheld: [...source.withheld, ...secret] };
    });
}
