import type { Readable } from "node:stream";
import { eq, sql } from "drizzle-orm";
import type { Tx } from "@/lib/db";
import { withCustodianTx } from "@/lib/db/privileged";
import { found } from "@/lib/http/errors";
import { holdObjects, store } from "@/lib/storage/objects";
import { readLiveTables } from "@/lib/tenant-data/catalogue";
import { replaceIds, unseal } from "@/lib/tenant-data/convert-rows";
import { countRows, fixTextForms, readRows } from "@/lib/tenant-data/read-rows";
import { tenants } from "../tenants/table";
import {
  FORMAT,
  MANIFEST,
  objectEntry,
  tableEntry,
  VERSION,
  type Manifest,
  type Progress,
} from "./format";
import { readGlobalNames } from "./global-rows";
import { asShownTo, selectFor, type ExportOrder, type Selected } from "./selection";
import { ZipWriter } from "./zip-writer";

/** An export holds a connection and a snapshot, so a reader that stops must not keep them. */
const MOST_IDLE_MS = 120_000;

interface Run {
  tx: Tx;
  order: ExportOrder;
  tenantId: string;
  zip: ZipWriter;
  warnings: Set<string>;
  onProgress: Progress;
}

async function addTable(
  run: Run,
  selected: Selected,
  globalNames: Map<string, string>,
): Promise<Manifest["tables"][number]> {
  const { table, columns, withheld, where } = selected;
  const rows = await countRows(run.tx, table, where);
  const warn = () =>
    run.warnings.add(
      `Secrets in ${table.name} were stored under another AUTH_SECRET, and are blank.`,
    );
  async function* lines(): AsyncGenerator<string> {
    let done = 0;
    for await (const batch of readRows(run.tx, table, columns, where)) {
      yield batch
        .map((row) => asShownTo(run.order, table, row))
        .map(
          (row) => `${JSON.stringify(replaceIds(table, unseal(table, row, warn), globalNames))}\n`,
        )
        .join("");
      run.onProgress(table.name, (done += batch.length), rows);
    }
  }
  await run.zip.add(tableEntry(table.name), lines());
  return {
    name: table.name,
    rows,
    columns: columns.map(({ name }) => name),
    withheld: withheld.map(({ name }) => name),
  };
}

/** Only those that are kept. The row of an unfinished upload travels without bytes, and is swept. */
async function addObjects(run: Run, { table, columns, where }: Selected): Promise<void> {
  const isKept = sql`sweep_at is null and (${where})`;
  const total = await countRows(run.tx, table, isKept);
  let done = 0;
  for await (const batch of readRows(run.tx, table, columns, isKept)) {
    for (const row of batch) {
      const object = { tenantId: run.tenantId, folder: String(row.folder), id: String(row.id) };
      const bytes = await (await store()).read(object);
      // Most files are compressed already.
      if (bytes)
        await run.zip.add(objectEntry(object), bytes, false).finally(() => bytes.destroy());
      else run.warnings.add(`The file store has lost ${objectEntry(object)}.`);
      run.onProgress("File contents", ++done, total);
    }
  }
}

async function addAll(run: Run): Promise<Manifest> {
  const { tx, order, tenantId } = run;
  await tx.execute(sql`set transaction isolation level repeatable read, read only`);
  await holdObjects(tx, tenantId);
  await fixTextForms(tx);
  const tenant = found(
    await tx
      .select({ id: tenants.id, slug: tenants.slug })
      .from(tenants)
      .where(eq(tenants.id, tenantId)),
  );
  const all = await readLiveTables(tx);
  const globalNames = new Map(
    (await readGlobalNames(tenantId, all)).map(({ id, name }) => [id, name]),
  );

  const tables = [];
  for (const selected of selectFor(order, all)) {
    tables.push(await addTable(run, selected, globalNames));
    if (selected.table.name === "stored_objects") await addObjects(run, selected);
  }
  const about = {
    format: FORMAT,
    version: VERSION,
    kind: order.kind,
    exportedAt: new Date().toISOString(),
  } as const;
  const manifest = { ...about, tenant, tables, warnings: [...run.warnings] };
  await run.zip.add(MANIFEST, [`${JSON.stringify(manifest, null, 2)}\n`]);
  return manifest;
}

/** Streams an archive from one snapshot. On a failure `output` fails too, short of a ZIP file's end. */
export function exportArchive(
  order: ExportOrder,
  onProgress: Progress = () => undefined,
): { output: Readable; done: Promise<Manifest> } {
  const idle = setTimeout(
    () => zip.output.destroy(new Error("The export stood still for two minutes.")),
    MOST_IDLE_MS,
  );
  const zip = new ZipWriter(() => idle.refresh());
  const { tenantId } = order;
  const done = withCustodianTx(tenantId, (tx) =>
    addAll({ tx, order, tenantId, zip, warnings: new Set(), onProgress }),
  );
  done
    .then(
      () => zip.end(),
      (error: Error) => zip.output.destroy(error),
    )
    .finally(() => clearTimeout(idle))
    .catch(() => undefined);
  return { output: zip.output, done };
}
