import type { FileHandle } from "node:fs/promises";
import { plural } from "@/lib/format";
import { store } from "@/lib/storage/objects";
import { withUnnamedFile } from "@/lib/storage/temp-file";
import { ArchiveError, MANIFEST, type Progress } from "../archives/format";
import { importArchive, type ImportPlan } from "../archives/import";
import type { Actor } from "../audit/record";
import { removeStrayFiles } from "./clean-up";
import { withProgress } from "./progress";
import { record, recordWith } from "./state";
import type { ImportRow } from "./table";
import { archiveOf } from "./upload";

const MOST_WARNINGS = 20;

/** A ZIP file is read from its end and out of order, which a store's stream does not allow. */
async function fetchArchive({ id, size }: ImportRow, file: FileHandle, onProgress: Progress) {
  const body = await (await store()).read(archiveOf(id));
  if (!body) throw new ArchiveError("The archive is no longer in the file store.");
  let done = 0;
  for await (const chunk of body as AsyncIterable<Buffer>) {
    await file.appendFile(chunk);
    onProgress("Fetching the archive", (done += chunk.length), size);
  }
}

function noteOnCredentials({ withCredentials }: ImportRow, { manifest }: ImportPlan): string[] {
  if (manifest.kind === "full" && withCredentials) return [];
  const cause =
    manifest.kind === "full" ? "Its credentials were left out" : "It has no credentials";
  return [`${cause}, so its users begin with "Forgot password?" or a mailed link.`];
}

/** An export warns of each file that it could not read, so there may be thousands. */
function warningsOf(row: ImportRow, plan: ImportPlan): string[] {
  const latest = plan.warnings.slice(-MOST_WARNINGS).map((warning) => warning.slice(0, 1000));
  const more = plan.warnings.length - latest.length;
  const rest = more > 0 ? [`The archive's ${MANIFEST} has ${plural(more, "more warning")}.`] : [];
  return [...noteOnCredentials(row, plan), ...latest, ...rest];
}

/** The tenant and the row's word that it is imported are one transaction, so there is never a second. */
async function commit(row: ImportRow, plan: ImportPlan, write: () => Promise<void>): Promise<void> {
  const { tenantId, slug } = plan;
  await record(row, { plannedId: tenantId });
  try {
    await recordWith(row, async () => {
      await write();
      const warnings = warningsOf(row, plan);
      return { status: "IMPORTED", importedId: tenantId, slug, warnings, progress: null };
    });
  } catch (error) {
    await removeStrayFiles(tenantId);
    throw error;
  }
}

/** One attempt, by the run that has claimed `row`. */
export function runImport(row: ImportRow, actor: Actor): Promise<void> {
  return withProgress(row, (onProgress) =>
    withUnnamedFile(async (file) => {
      await removeStrayFiles(row.plannedId);
      await fetchArchive(row, file, onProgress);
      await importArchive(file, row.slug ?? undefined, onProgress, {
        actor,
        withCredentials: row.withCredentials,
        around: (plan, write) => commit(row, plan, write),
      });
    }),
  );
}
