// graphile-worker would leave a killed worker's jobs, and their lanes, locked for four hours. Here a
// running job renews its locks, and workers free those that nobody renews. Nothing rests on a
// session, so it holds behind a pooler too.
import type { JobHelpers } from "graphile-worker";
import { log } from "../log";
import { freeLocksOlderThan, renewLocks } from "./private-tables";

export { markDone } from "./private-tables";

const BEAT_MS = 10_000;
const BEATS_UNTIL_LOST = 4;
/** A job that takes longer is taken to hang, and must not keep its lane for ever. */
const MOST_MS = 3_600_000;

/** Waits a beat after each `step`, so that none pile up behind a slow database. Gives the way to stop. */
function everyBeat(step: () => Promise<unknown>): () => void {
  let timer: NodeJS.Timeout | undefined = setTimeout(() => {
    step()
      .catch((error: unknown) => log().warn({ error }, "the jobs' locks could not be reached"))
      .finally(() => timer?.refresh());
  }, BEAT_MS).unref();
  return () => {
    clearTimeout(timer);
    timer = undefined;
  };
}

/** On the queue's own connections, which a job cannot use up as it can the app's pool. */
export function keepLocked(helpers: JobHelpers): () => void {
  const until = Date.now() + MOST_MS;
  return everyBeat(async () => {
    if (Date.now() <= until) await renewLocks(helpers);
  });
}

/**
 * A lock's age is counted in looks that the database answered, and not by a clock. So an outage, in
 * which no live worker could renew anything, does not make them all seem lost when it ends.
 */
export function watchForLostWorkers(): () => void {
  const lookedAt = Array<string>(BEATS_UNTIL_LOST).fill("-infinity");
  return everyBeat(async () => {
    lookedAt.push(await freeLocksOlderThan(lookedAt[0] ?? "-infinity"));
    lookedAt.shift();
  });
}
