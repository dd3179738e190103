// How long a tenant keeps its log. prune-job.ts does the deleting.
import { z } from "zod";
import { assertRecentInBrowser } from "@/lib/auth/recent-sign-in";
import type { TenantCaller } from "@/lib/http/caller";
import { errors } from "@/lib/http/errors";
import { isReadable, readableBy } from "./readable";
import { audit } from "./record";

export const SHORTENING = "shorten_retention";

const outOfRange = "Must be a whole number of days from 1 to 3,650";

/** Null is for ever. */
export const auditRetentionDays = z
  .int(outOfRange)
  .min(1, outOfRange)
  .max(3650, outOfRange)
  .nullable();

/** A shorter time destroys evidence, so it takes more than other settings do, and has a row of its own. */
export async function superviseRetention(
  caller: TenantCaller,
  from: number | null,
  to: number | null | undefined,
): Promise<void> {
  if ((to ?? Infinity) >= (from ?? Infinity)) return;
  if (caller.impersonation) throw errors.refused("IMPERSONATION_CANNOT_SHORTEN_LOG");
  if (!isReadable(readableBy(caller), "audit")) throw errors.insufficientRole();
  assertRecentInBrowser(caller);
  await audit(caller, {
    action: SHORTENING,
    resource: "audit",
    payload: { from, to },
    isQuiet: true,
    isRequired: true,
  });
}
