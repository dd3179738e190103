import { readAsTenant } from "@/lib/db";
import { getRow } from "@/lib/db/rows";
import { byId } from "@/lib/http/fields";
import { pageOf } from "@/lib/http/paging";
import { tenantRoute } from "@/lib/http/route";
import { listAuditEvents, showEvent } from "./queries";
import { readableBy } from "./readable";
import { auditEventSchema, auditFilters } from "./schemas";
import { auditEvents } from "./table";

export const auditRoutes = {
  list: tenantRoute({
    summary: "List the tenant's audit events",
    permission: "audit:read",
    service: "administration",
    input: auditFilters,
    output: pageOf(auditEventSchema),
    handle: (caller, input) =>
      readAsTenant(caller, (tx) => listAuditEvents(tx, caller.tenantId, input, readableBy(caller))),
  }),

  get: tenantRoute({
    summary: "Get an audit event",
    permission: "audit:read",
    service: "administration",
    input: byId,
    output: auditEventSchema,
    handle: async (caller, { id }) =>
      showEvent(await readAsTenant(caller, () => getRow(auditEvents, id)), readableBy(caller)),
  }),
};
