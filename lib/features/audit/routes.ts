import { readAsTenant } from "@/lib/db";
import { getRow } from "@/lib/db/rows";
import { byId } from "@/lib/http/fields";
import { pageOf } from "@/lib/http/paging";
import { tenantFileRoute, tenantRoute } from "@/lib/http/route";
import { exportAuditEvents } from "./csv";
import { listAuditEvents, showEvent } from "./queries";
import { readableBy } from "./readable";
import { auditEventSchema, auditExportFilters, auditFilters } from "./schemas";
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

  export: tenantFileRoute({
    summary: "Download the tenant's audit events as CSV",
    permission: "audit:read",
    service: "administration",
    isSensitive: true,
    input: auditExportFilters,
    gives: "text/csv",
    answer: exportAuditEvents,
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
