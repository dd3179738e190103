import { columnsAtFault, type Violation, type ViolationKind } from "../db/violations";
import { HttpError } from "./errors";

const ANSWERS: Record<ViolationKind, [status: number, message: string]> = {
  duplicate: [409, "Is already in use"],
  overlap: [409, "Clashes with one that exists"],
  "referred-to": [409, "Is still in use"],
  missing: [400, "Does not exist"],
  check: [400, "Is not allowed"],
  null: [400, "Required"],
  "too-long": [400, "Is too long"],
  "out-of-range": [400, "Is out of range"],
};

const TENANT_COLUMN = /(^|_)tenant_(id|key)$/;
/** A key often has these beside the column that the caller chose. */
const HOLDER_COLUMN = /^(user|owner|workspace|project)_id$|^deleted_at$/;

const camelCase = (name: string): string =>
  name.replace(/_([a-z\d])/g, (_, letter: string) => letter.toUpperCase());

/** 400 or 409 at the fields of a broken constraint, unless no input can have broken it. */
export async function violationError(violation: Violation): Promise<HttpError | undefined> {
  // Finding the fields takes a connection, and the status needs none.
  const atFault = await columnsAtFault(violation).catch((): string[] => []);
  const columns = atFault?.filter((name) => !TENANT_COLUMN.test(name));
  if (!columns) return undefined;
  const chosen = columns.filter((name) => !HOLDER_COLUMN.test(name));
  const names = (chosen.length > 0 ? chosen : columns).map(camelCase);
  const [status, message] = ANSWERS[violation.kind];
  return new HttpError(status, {
    error: `${names.join(", ") || "a value"}: ${message}`,
    fields: Object.fromEntries(names.map((name) => [name, message])),
  });
}
