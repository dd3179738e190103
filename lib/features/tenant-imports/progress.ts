import { log } from "@/lib/log";
import { settings } from "@/lib/settings";
import type { Progress } from "../archives/format";
import { Overtaken, record } from "./state";
import type { ImportProgress, ImportRow } from "./table";

const BEAT_MS = 1000;

/**
 * Writes the latest progress to the row once a second. The timer is set outside the import's
 * transaction, so each write has a connection of its own and is seen at once.
 */
export async function withProgress(
  row: ImportRow,
  work: (onProgress: Progress) => Promise<unknown>,
): Promise<void> {
  let progress: ImportProgress | null = null;
  let [isWriting, isOvertaken] = [false, false];
  async function beat(): Promise<void> {
    // A pool of one, as on PGlite, has no connection to spare.
    if (isWriting || settings().DATABASE_POOL_SIZE === 1) return;
    isWriting = true;
    await record(row, { progress }).catch((error: unknown) => {
      if (error instanceof Overtaken) isOvertaken = true;
      else log().warn({ error }, "an import's progress was not written");
    });
    isWriting = false;
  }

  const timer = setInterval(() => void beat(), BEAT_MS);
  try {
    await work((step, done, total) => {
      if (isOvertaken) throw new Overtaken();
      progress = { step, done, total };
    });
  } finally {
    clearInterval(timer);
  }
}
