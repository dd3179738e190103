import type { FileHandle } from "node:fs/promises";
import { Readable } from "node:stream";
import { eq } from "drizzle-orm";
import type { Tx } from "@/lib/db";
import { complaintAboutData } from "@/lib/db/errors";
import { readBeforeSignIn, withCustodianTx } from "@/lib/db/privileged";
import { readableDomains } from "@/lib/domains";
import { holdObjects, store } from "@/lib/storage/objects";
import { isFolder } from "@/lib/storage/store";
import { readLiveTables, type LiveTable } from "@/lib/tenant-data/catalogue";
import { replaceIds, seal } from "@/lib/tenant-data/convert-rows";
import { fixTextForms, readRows, type TextRow } from "@/lib/tenant-data/read-rows";
import { writeRows } from "@/lib/tenant-data/write-rows";
import { audit, SYSTEM_ACTOR, type Actor } from "../audit/record";
import { dropCachedAccess } from "../licenses/access-cache";
import { renameClashes } from "../roles/clashes";
import type { RoleRow } from "../roles/find-role";
import { roles } from "../roles/table";
import { countSeats } from "../users/seats";
import { ArchiveError, objectEntry, type Manifest, type Progress } from "./format";
import { readGlobalNames } from "./global-rows";
import {
  advanceSequences,
  assertConsoleCanShow,
  assertNoStaffRights,
  staffRoleGuard,
} from "./import-checks";
import { matchTables, readManifest, withoutCredentials, type ArchivedTable } from "./open-archive";
import { newIdsFor, place, placeTenantRow, type Placement } from "./placement";
import { ZipReader } from "./zip-reader";

export interface ImportPlan extends Placement {
  manifest: Manifest;
  warnings: string[];
}

export interface ImportOptions {
  /** Whom the tenant's log names. Without one, it is the system. */
  actor?: Actor;
  /** False leaves out what only a `full` archive has. */
  withCredentials?: boolean;
  /** Called once the archive has been checked. `write` joins a transaction that is open around it. */
  around?: (plan: ImportPlan, write: () => Promise<void>) => Promise<void>;
}

interface Run extends ImportPlan, ImportOptions {
  tx: Tx;
  zip: ZipReader;
  live: LiveTable[];
  staffRoles: RoleRow[];
  tables: ArchivedTable[];
  onProgress: Progress;
}

async function importRows(run: Run): Promise<void> {
  const globals = await readGlobalNames(run.tenantId, run.live);
  const refuseStaffRole = staffRoleGuard(run.staffRoles);
  const replacements = new Map([
    ...(run.isCopy ? await newIdsFor(run.tables) : []),
    ...globals.map(({ id, name }) => [name, id] as const),
    [run.manifest.tenant.id, run.tenantId],
  ]);

  async function* converted(source: ArchivedTable): AsyncGenerator<TextRow[]> {
    const { table } = source;
    let done = 0;
    for await (const batch of source.batches()) {
      const rows = batch.map((row) => seal(table, replaceIds(table, row, replacements)));
      for (const row of rows) {
        refuseStaffRole(row);
        assertConsoleCanShow(table, row);
      }
      yield table.name === "tenants" ? rows.map((row) => placeTenantRow(row, run)) : rows;
      run.onProgress(table.name, (done += rows.length), source.rows);
    }
  }
  await fixTextForms(run.tx);
  await writeRows(
    run.tx,
    run.tables.map((source) => ({ ...source, batches: () => converted(source) })),
  );
}

/** By the rows as they are now stored, so each path is built from this tenant's id, and never from an entry's name. */
async function importObjects({
  tx,
  zip,
  tenantId,
  tables,
  manifest,
  onProgress,
}: Run): Promise<void> {
  const source = tables.find(({ table }) => table.name === "stored_objects");
  let done = 0;
  for await (const batch of source ? readRows(tx, source.table, source.table.columns) : []) {
    for (const row of batch) {
      const object = {
        tenantId,
        folder: String(row.folder),
        id: String(row.id),
        bytes: Number(row.bytes),
      };
      const entry = objectEntry(object);
      if (!isFolder(object.folder) || object.bytes < 0)
        throw new ArchiveError(`The archive has a file with a bad path or size: ${entry}.`);
      const isExpected =
        row.sweep_at === null && !manifest.warnings.some((warning) => warning.includes(entry));
      if (isExpected && zip.sizeOf(entry) !== object.bytes)
        throw new ArchiveError(`The archive lacks ${entry}, or its ${object.bytes} bytes.`);
      if (isExpected)
        await (
          await store()
        ).write(object, Readable.from(zip.chunks(entry), { objectMode: false }));
      onProgress("File contents", ++done, source?.rows ?? 0);
    }
  }
}

async function importAll(run: Run): Promise<void> {
  const { tx, tenantId, manifest, warnings, actor = SYSTEM_ACTOR, withCredentials } = run;
  // Whoever clears up after an earlier attempt at this id must not take this one's files.
  await holdObjects(tx, tenantId);
  await importRows(run);
  await tx.execute(renameClashes());
  await assertNoStaffRights(tx);
  // The row's lock is this transaction's, as its maker. Like a lowered cap, a full one removes nobody.
  const { used, maxUsers } = await countSeats(tx, tenantId);
  if (used > maxUsers) warnings.push(`It uses ${used} seats, and its licence has ${maxUsers}.`);
  const payload = { from: manifest.tenant.slug, exportedAt: manifest.exportedAt, withCredentials };
  await audit(
    { tenantId, actor },
    { action: "import", resource: "tenants", resourceId: tenantId, payload, isQuiet: true },
  );
  await dropCachedAccess(tenantId);

  // What follows is not undone by a rollback. The path is this import's own, now that it holds the id.
  const clearPath = async () => (await store()).removeTenant(tenantId);
  try {
    await clearPath();
    await importObjects(run);
    await advanceSequences(tx, run.tables);
  } catch (error) {
    await clearPath();
    throw error;
  }
}

/** Makes a new tenant from an archive, in one transaction that RLS binds to that tenant. */
export async function importArchive(
  file: string | FileHandle,
  wantedSlug?: string,
  onProgress: Progress = () => undefined,
  options: ImportOptions = {},
): Promise<ImportPlan> {
  const zip = await ZipReader.open(file);
  try {
    const manifest = await readManifest(zip, onProgress);
    const live = await withCustodianTx(manifest.tenant.id, readLiveTables);
    const archived = matchTables(zip, manifest, live);
    const tables = options.withCredentials === false ? withoutCredentials(archived) : archived;
    const placement = await place(manifest, tables, wantedSlug);
    const staffRoles = await readBeforeSignIn((tx) =>
      tx.select().from(roles).where(eq(roles.forStaff, true)),
    );
    const warnings = [...manifest.warnings];
    if (placement.lostDomain)
      warnings.push(
        `Another tenant here has the domain ${readableDomains(placement.lostDomain)}, so this one has none.`,
      );
    const plan = { ...placement, manifest, warnings };
    const write = () =>
      withCustodianTx(plan.tenantId, (tx) =>
        importAll({ ...plan, ...options, tx, zip, live, staffRoles, tables, onProgress }),
      );
    await (options.around ? options.around(plan, write) : write());
    return plan;
  } catch (error) {
    const complaint = complaintAboutData(error);
    throw complaint
      ? new ArchiveError(`The database refused the archive's rows: ${complaint}.`)
      : error;
  } finally {
    zip.close();
  }
}
