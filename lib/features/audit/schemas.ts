import { z } from "zod";
import { withReadableDomains } from "@/lib/domains";
import { day, id, instant, shownAddress, text, timeZone } from "@/lib/http/fields";
import { listInput } from "@/lib/http/paging";
import { ACTOR_KINDS } from "./table";

export const auditFilters = listInput.extend({
  action: text(64).optional(),
  resource: text(64).optional(),
  resourceId: id.optional(),
  actorKind: z.enum(ACTOR_KINDS, `Must be one of: ${ACTOR_KINDS.join(", ")}`).optional(),
  actorId: id.optional(),
  targetUserId: id.optional(),
  /** Whole days in `timeZone`, or without one in UTC. Both are included. */
  from: day.optional(),
  to: day.optional(),
  timeZone: timeZone.optional(),
});

export const auditExportFilters = auditFilters.omit({ limit: true, cursor: true });

export const auditEventSchema = z.object({
  id,
  actorKind: z.enum(ACTOR_KINDS),
  actorId: id.nullable(),
  actorEmail: shownAddress.nullable(),
  /** A service token's name. */
  actorName: z.string().nullish(),
  targetUserId: id.nullable(),
  action: z.string(),
  resource: z.string(),
  resourceId: id.nullable(),
  payload: z.record(z.string(), z.unknown()).overwrite(withReadableDomains),
  /** The caller may not read this resource, so the payload lacks its values. */
  valuesWithheld: z.boolean().optional(),
  createdAt: instant,
});

export type AuditEventView = z.output<typeof auditEventSchema>;
export type AuditFilters = z.output<typeof auditFilters>;
export type AuditExportFilters = z.output<typeof auditExportFilters>;
