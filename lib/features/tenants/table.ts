import { sql } from "drizzle-orm";
import { boolean, check, integer, jsonb, text, unique, uuid } from "drizzle-orm/pg-core";
import { moment, searchColumn, updatedAtColumn } from "@/lib/db/columns";
import { APPEND } from "@/lib/db/declarations";
import { tenantRootTable } from "@/lib/db/tables";

/** Those that staff set. */
export const TENANT_STATUSES = ["ACTIVE", "INACTIVE", "SUSPENDED"] as const;
export const ALL_TENANT_STATUSES = [...TENANT_STATUSES, "DELETED"] as const;
export const TENANT_KINDS = ["PERSONAL", "TEAM"] as const;

export const tenants = tenantRootTable(
  {
    slug: text("slug").notNull(),
    name: text("name").notNull(),
    status: text("status", { enum: ALL_TENANT_STATUSES }).notNull().default("ACTIVE"),
    /** A personal tenant becomes a team with its first invitation. */
    kind: text("kind", { enum: TENANT_KINDS }).notNull(),
    emailDomain: text("email_domain"),
    /** Whether anyone who proves an address in that domain may join. */
    allowDomainJoin: boolean("allow_domain_join").notNull().default(false),
    requireTwoFactor: boolean("require_two_factor").notNull().default(false),
    adminEmail: text("admin_email").notNull(),
    technicalContacts: jsonb("technical_contacts")
      .$type<{ name: string; email: string }[]>()
      .notNull()
      .default([]),
    quotas: jsonb("quotas").$type<Record<string, number>>().notNull().default({}),
    metadata: jsonb("metadata").$type<Record<string, unknown>>().notNull().default({}),
    /** The member of staff who made it. Null after a sign-up. */
    createdBy: uuid("created_by"),
    /** For how long its deletion, or that of one of its users, can be undone. */
    retentionDays: integer("retention_days").notNull().default(30),
    /** For how long its audit rows are kept. Null is for ever. */
    auditRetentionDays: integer("audit_retention_days"),
    deletedAt: moment("deleted_at"),
    statusBeforeDeletion: text("status_before_deletion", { enum: TENANT_STATUSES }),
    /** Once this is set, no longer retention can bring the tenant back. */
    erasureBeganAt: moment("erasure_began_at"),
    search: searchColumn("name", "slug", "admin_email", "email_domain"),
    updatedAt: updatedAtColumn(),
  },
  {
    rights: {
      tenant: {
        select: true,
        update: [
          "name",
          "kind",
          "allowDomainJoin",
          "requireTwoFactor",
          "auditRetentionDays",
          "updatedAt",
        ],
      },
      staff: { ...APPEND, update: true },
      signIn: APPEND,
    },
    archive: { columns: { metadata: "private", deleted_at: "never", erasure_began_at: "never" } },
    constraints: (t) => [
      unique("tenants_slug_key").on(t.slug),
      unique("tenants_email_domain_key").on(t.emailDomain),
      check("tenants_slug_form", sql`slug ~ '^[a-z0-9_-]{1,64}$'`),
      check("tenants_status_known", sql`status in ('ACTIVE', 'INACTIVE', 'SUSPENDED', 'DELETED')`),
      check("tenants_deletion_has_a_time", sql`(status = 'DELETED') = (deleted_at is not null)`),
      check("tenants_retention_in_range", sql`retention_days between 0 and 3650`),
      check("tenants_audit_retention_in_range", sql`audit_retention_days between 1 and 3650`),
    ],
  },
);

export type TenantRow = typeof tenants.$inferSelect;
