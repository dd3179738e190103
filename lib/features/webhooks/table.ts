import { sql } from "drizzle-orm";
import { boolean, check, foreignKey, index, jsonb, text, uuid } from "drizzle-orm/pg-core";
import { moment, searchColumn } from "@/lib/db/columns";
import { READ_WRITE } from "@/lib/db/declarations";
import { tenantTable } from "@/lib/db/tables";
import { users } from "../users/table";

export const SECRET_CONTEXT = "webhook secret";

export const CONTENT_TYPES = ["application/cloudevents+json", "application/json"] as const;
export const PAUSE_CAUSES = ["GONE", "FAILING"] as const;

const rights = { tenant: READ_WRITE };

export const webhooks = tenantTable(
  "webhooks",
  {
    url: text("url").notNull(),
    /** Event types, `<resource>.*`, or `*`. */
    events: text("events").array().notNull(),
    /** The resources whose values it is sent: what those who aimed it could read. Null for all. */
    valuesOf: text("values_of").array(),
    enabled: boolean("enabled").notNull().default(true),
    contentType: text("content_type", { enum: CONTENT_TYPES }).notNull().default(CONTENT_TYPES[0]),
    /** Erasing the maker clears this. */
    makerId: uuid("maker_id"),
    encryptedSecret: text("encrypted_secret").notNull(),
    /** After a rotation the last secret signs too, until its receiver has had time to move. */
    encryptedOldSecret: text("encrypted_old_secret"),
    oldSecretUntil: moment("old_secret_until"),
    /** Its last attempt got no answer. */
    isSilent: boolean("is_silent").notNull().default(false),
    /** Its receiver is under load, and is sent nothing before this time. */
    heldUntil: moment("held_until"),
    /** Set when a delivery has run out of attempts, and none since has got through. */
    failingSince: moment("failing_since"),
    /** Null unless the system paused it. */
    pausedBecause: text("paused_because", { enum: PAUSE_CAUSES }),
    search: searchColumn("url"),
  },
  {
    rights,
    archive: { sealed: { encrypted_secret: SECRET_CONTEXT, encrypted_old_secret: SECRET_CONTEXT } },
    constraints: (t) => [
      foreignKey({
        name: "webhooks_maker_fk",
        columns: [t.tenantId, t.makerId],
        foreignColumns: [users.tenantId, users.id],
      }),
      check(
        "webhooks_content_type_known",
        sql`content_type in ('application/cloudevents+json', 'application/json')`,
      ),
      check("webhooks_pause_cause_known", sql`paused_because in ('GONE', 'FAILING')`),
    ],
  },
);

export const DELIVERY_STATUSES = ["PENDING", "DELIVERED", "FAILED"] as const;

/** The receiver's status, or why there was none. Its body is never kept, or shown. */
export interface Attempt {
  at: string;
  status?: number;
  error?: string;
}

export const webhookDeliveries = tenantTable(
  "webhook_deliveries",
  {
    webhookId: uuid("webhook_id").notNull(),
    eventId: text("event_id").notNull(),
    eventType: text("event_type").notNull(),
    /** Text, because the signature is over these very bytes. */
    body: text("body").notNull(),
    status: text("status", { enum: DELIVERY_STATUSES }).notNull().default("PENDING"),
    attempts: jsonb("attempts").$type<Attempt[]>().notNull().default([]),
    nextAttemptAt: moment("next_attempt_at"),
    search: searchColumn("event_type", "event_id"),
  },
  {
    rights,
    // A short-lived log, whose pending rows would have no job.
    archive: { rows: "never" },
    constraints: (t) => [
      index("webhook_deliveries_webhook_idx").on(t.tenantId, t.webhookId, t.id),
      foreignKey({
        name: "webhook_deliveries_webhook_fk",
        columns: [t.tenantId, t.webhookId],
        foreignColumns: [webhooks.tenantId, webhooks.id],
      }).onDelete("cascade"),
    ],
  },
);

export type WebhookRow = typeof webhooks.$inferSelect;
export type DeliveryRow = typeof webhookDeliveries.$inferSelect;
