import { eq, gte, inArray, lt, sql, type SQL } from "drizzle-orm";
import { addDays, startOfDay } from "@/lib/calendar";
import type { Tx } from "@/lib/db";
import { listSelected } from "@/lib/db/rows";
import { isReadable, withoutValues, type Readable } from "./readable";
import type { AuditFilters } from "./schemas";
import { showsText } from "./search";
import { auditEvents, staffAuditEvents } from "./table";

/** Actions that have a name of their own, and that a filter by the plain one finds too. */
const ALSO = new Map([
  ["create", ["sign_up"]],
  ["update", ["change_email", "set_status"]],
  ["delete", ["user_deleted", "tenant_deleted", "remove", "revoke"]],
]);

/** Its payload says what staff looked at, and holds nothing of the resource. */
const STAFF_READ = "read_admin";

export function showEvent<Row extends typeof staffAuditEvents.$inferSelect>(
  row: Row,
  readable: Readable,
): Row & { valuesWithheld?: true } {
  if (row.action === STAFF_READ || isReadable(readable, row.resource)) return row;
  return { ...row, payload: withoutValues(row.payload), valuesWithheld: true };
}

/** A tenant's log, or with a null tenant the staff's own. A route must pass what its caller may read. */
export async function listAuditEvents(
  tx: Tx,
  tenantId: string | null,
  { q, action, actorKind, from, to, timeZone, ...input }: AuditFilters,
  readable: Readable = null,
) {
  const table = tenantId ? auditEvents : staffAuditEvents;
  const hasValues = readable
    ? sql`(${eq(table.action, STAFF_READ)} or ${inArray(table.resource, [...readable])})`
    : sql`true`;
  const filters: (SQL | undefined)[] = [
    tenantId ? eq(auditEvents.tenantId, tenantId) : undefined,
    from ? gte(table.createdAt, startOfDay(from, timeZone)) : undefined,
    to ? lt(table.createdAt, startOfDay(addDays(to, 1), timeZone)) : undefined,
    action ? inArray(table.action, [action, ...(ALSO.get(action) ?? [])]) : undefined,
    actorKind &&
      inArray(table.actorKind, actorKind === "staff" ? ["staff", "staff_service"] : [actorKind]),
    q ? showsText(table, hasValues, q) : undefined,
  ];
  for (const name of ["resource", "resourceId", "actorId", "targetUserId"] as const) {
    const value = input[name];
    if (value) filters.push(eq(table[name], value));
  }
  const page = await listSelected(tx.select().from(table), table, input, ...filters);
  return { ...page, data: page.data.map((row) => showEvent(row, readable)) };
}
