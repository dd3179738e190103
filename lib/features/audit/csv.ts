import { dayOf } from "@/lib/calendar";
import { csvResponse } from "@/lib/csv/write";
import { readAsTenant, withTenantTx } from "@/lib/db";
import type { TenantCaller } from "@/lib/http/caller";
import { spend } from "@/lib/http/rate-limit";
import { listAuditEvents } from "./queries";
import { readableBy } from "./readable";
import { audit } from "./record";
import { auditEventSchema, type AuditEventView, type AuditExportFilters } from "./schemas";

const BATCH = 1000;

/** The list's fields, with the time first. */
const COLUMNS = [...new Set(["createdAt" as const, ...auditEventSchema.keyof().options])];

function toCells({ payload, valuesWithheld = false, actorName = null, ...event }: AuditEventView) {
  return {
    ...event,
    actorName,
    payload: JSON.stringify(payload),
    valuesWithheld: String(valuesWithheld),
  };
}

/** The list's own pages, so that a file holds no more than its reader is shown. No connection is held between them. */
async function* allPages(caller: TenantCaller, filters: AuditExportFilters) {
  let cursor: string | undefined;
  do {
    const input = { ...filters, cursor, limit: BATCH };
    const page = await readAsTenant(caller, (tx) =>
      listAuditEvents(tx, caller.tenantId, input, readableBy(caller)),
    );
    yield page.data.map((row) => toCells(auditEventSchema.parse(row)));
    cursor = page.nextCursor ?? undefined;
  } while (cursor);
}

export async function exportAuditEvents(
  caller: TenantCaller,
  filters: AuditExportFilters,
): Promise<Response> {
  await spend("auditExports", caller.tenantId);
  // Not the words of a search, which may be a value that other readers of the log may not see.
  const { q, ...others } = filters;
  const event = {
    action: "export",
    resource: "audit",
    payload: { ...others, isSearch: Boolean(q) },
  };
  await withTenantTx(caller, () => audit(caller, { ...event, isQuiet: true, isRequired: true }));
  return csvResponse(`audit-log-${dayOf()}.csv`, COLUMNS, allPages(caller, filters));
}
