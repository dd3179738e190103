import { sql } from "drizzle-orm";
import { boolean, check, text, unique } from "drizzle-orm/pg-core";
import { searchColumn } from "@/lib/db/columns";
import { READ, READ_WRITE } from "@/lib/db/declarations";
import { tenantPlusGlobalTable } from "@/lib/db/tables";

export const roles = tenantPlusGlobalTable(
  "roles",
  {
    name: text("name").notNull(),
    description: text("description").notNull().default(""),
    permissions: text("permissions").array().notNull().default([]),
    forStaff: boolean("for_staff").notNull().default(false),
    /** It has no tenant, and yet is not from the catalogue. */
    isMadeByStaff: boolean("is_made_by_staff").notNull().default(false),
    search: searchColumn("name", "description"),
  },
  {
    rights: { tenant: READ_WRITE, staff: READ_WRITE, signIn: READ },
    hiddenBy: "for_staff",
    constraints: (t) => [
      unique("roles_name_key").on(t.tenantId, t.name).nullsNotDistinct(),
      // What `users_role_fk` points at.
      unique("roles_holder_key").on(t.tenantKey, t.id, t.forStaff),
      check("roles_for_staff_are_global", sql`tenant_id is null or not for_staff`),
    ],
  },
);

export const permissions = tenantPlusGlobalTable(
  "permissions",
  {
    name: text("name").notNull(),
    description: text("description").notNull().default(""),
    forStaff: boolean("for_staff").notNull().default(false),
    search: searchColumn("name", "description"),
  },
  {
    hiddenBy: "for_staff",
    constraints: (t) => [
      unique("permissions_name_key").on(t.tenantId, t.name).nullsNotDistinct(),
      check("permissions_for_staff_are_global", sql`tenant_id is null or not for_staff`),
    ],
  },
);
