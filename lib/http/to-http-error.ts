import { isDatabaseAway, isQueueFull, violatedConstraint } from "../db/errors";
import { log } from "../log";
import { errors, HttpError } from "./errors";

let warnedAt = 0;

/** Every request meets an outage, and has a line of its own. Once a second is enough for the cause. */
function warnOfOutage(error: unknown): void {
  if (Date.now() - warnedAt < 1000) return;
  warnedAt = Date.now();
  log().warn({ error }, "the database is away");
}

/** What the caller is told about an error. The detail of a surprise goes to the log only. */
export function toHttpError(error: unknown): HttpError {
  if (error instanceof HttpError) return error;
  // Its workspace or project was deleted while this was being added to it.
  if (/_(workspace|project)_fk$/.test(violatedConstraint(error) ?? "")) return errors.notFound();
  if (isQueueFull(error)) return errors.busy();
  if (isDatabaseAway(error)) {
    warnOfOutage(error);
    return errors.databaseAway();
  }
  log().error({ error }, "request failed");
  return errors.internal();
}
