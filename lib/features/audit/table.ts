import { sql } from "drizzle-orm";
import { index, jsonb, text, uuid } from "drizzle-orm/pg-core";
import { createdAtColumn, idColumn, searchColumn } from "@/lib/db/columns";
import { APPEND } from "@/lib/db/declarations";
import { systemTable, tenantTable } from "@/lib/db/tables";

/** The last two are service tokens: a tenant's, and the platform's. */
export const ACTOR_KINDS = ["user", "staff", "system", "service", "staff_service"] as const;

// No foreign keys: the log outlives what it describes, and a tenant cannot read a staff row.
const eventColumns = () => ({
  actorKind: text("actor_kind", { enum: ACTOR_KINDS }).notNull(),
  actorId: uuid("actor_id"),
  actorEmail: text("actor_email"),
  /** For an actor that has no address. */
  actorName: text("actor_name"),
  targetUserId: uuid("target_user_id"),
  action: text("action").notNull(),
  resource: text("resource").notNull(),
  resourceId: uuid("resource_id"),
  payload: jsonb("payload").$type<Record<string, unknown>>().notNull().default({}),
  search: searchColumn("actor_email", "action", "resource"),
});

export const auditEvents = tenantTable("audit_events", eventColumns(), {
  rights: { tenant: APPEND, staff: APPEND },
  // These few rows are also the record of accounts' former addresses.
  constraints: (t) => [
    index("audit_events_address_change_idx")
      .on(t.tenantId)
      .where(sql`action = 'change_email'`),
  ],
});

export const staffAuditEvents = systemTable(
  "staff_audit_events",
  { id: idColumn().primaryKey(), createdAt: createdAtColumn(), ...eventColumns() },
  {
    reason: "changes to staff accounts and to the platform concern no tenant",
    rights: { staff: APPEND },
  },
);
