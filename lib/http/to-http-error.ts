import { isDatabaseAway, isQueueFull } from "../db/errors";
import { violationIn, type Violation } from "../db/violations";
import { log } from "../log";
import { errors, HttpError } from "./errors";
import { explainedError } from "./own-frame";
import { violationError } from "./violation-error";

let warnedAt = 0;

/** Every request meets an outage, and has a line of its own. Once a second is enough for the cause. */
function warnOfOutage(error: unknown): void {
  if (Date.now() - warnedAt < 1000) return;
  warnedAt = Date.now();
  log().warn({ error }, "the database is away");
}

/** Its workspace or project was deleted while this was being added to it. */
function hasLostItsPlace(violation: Violation | undefined): boolean {
  return (
    violation?.kind === "missing" && /_(workspace|project)_fk$/.test(violation.constraint ?? "")
  );
}

/** What the caller is told about an error. The detail of a surprise goes to the log only. */
export function toHttpError(error: unknown): HttpError {
  if (error instanceof HttpError) return error;
  if (hasLostItsPlace(violationIn(error))) return errors.notFound();
  if (isQueueFull(error)) return errors.busy();
  if (isDatabaseAway(error)) {
    warnOfOutage(error);
    return errors.databaseAway();
  }
  log().error({ error }, "request failed");
  return process.env.NODE_ENV === "development" ? explainedError(error) : errors.internal();
}

/** As `toHttpError`, and for a broken constraint it first asks the database which fields are at fault. */
export async function answerTo(error: unknown): Promise<HttpError> {
  const violation = violationIn(error);
  if (!violation || hasLostItsPlace(violation)) return toHttpError(error);
  const answer = await violationError(violation);
  if (!answer) return toHttpError(error);
  // A duplicate is the client's doing. Any other may be a rule that the input's schema lacks, or a bug.
  log()[answer.status === 409 ? "info" : "warn"]({ error }, "the database refused a value");
  return answer;
}
