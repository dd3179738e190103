import { z } from "zod";
import { defineJob, type Job } from "@/lib/jobs/job";
import { log } from "@/lib/log";
import { ArchiveError } from "../archives/format";
import { SlugTakenError } from "../archives/placement";
import type { Actor } from "../audit/record";
import { clearUp } from "./clean-up";
import { runImport } from "./run";
import { claim, lookAgainLater, Overtaken, readImport, record } from "./state";
import type { ImportRow } from "./table";

const MOST_ATTEMPTS = 3;
const GIVEN_UP = `It broke off ${MOST_ATTEMPTS} times. The server's log has the cause, unless the host stopped it for taking too long. A larger archive can be imported with npm run tenant.`;

/** The database's complaint may quote an archive's values, of any length and with any character. */
function describe(error: ArchiveError): string {
  return error instanceof SlugTakenError
    ? `A tenant here has the slug "${error.slug}". Import the archive again with another.`
    : error.message.replaceAll("\0", "").slice(0, 1000);
}

/** A refused archive is an outcome, and no failure of the job: it would only be refused again. */
async function attempt(row: ImportRow, actor: Actor): Promise<void> {
  const fail = (error: string) => record(row, { status: "FAILED", error, progress: null });
  if (row.attempt > MOST_ATTEMPTS) return fail(GIVEN_UP);
  try {
    await runImport(row, actor);
  } catch (error) {
    if (error instanceof ArchiveError) return fail(describe(error));
    await record(row, { status: "QUEUED", progress: null });
    throw error;
  }
}

const payload = z.object({ id: z.guid(), actor: z.custom<Actor>() });

export const importTenantJob: Job<typeof payload> = defineJob({
  name: "import_tenant",
  payload,
  isSealed: true,
  async run({ id, actor }) {
    const claimed = await claim(id);
    try {
      if (claimed) await attempt(claimed, actor);
    } catch (error) {
      if (!(error instanceof Overtaken)) throw error;
      log().info("an import was cancelled or taken over");
    }
    const row = await readImport(id);
    // A job is handed back when a request's time is up, though its run may go on. This one watches it.
    if (row?.status === "RUNNING" || row?.status === "QUEUED")
      return lookAgainLater(importTenantJob, { id, actor });
    await clearUp(row ?? { id, plannedId: null });
  },
});
