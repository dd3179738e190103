import { sql } from "drizzle-orm";
import {
  boolean,
  check,
  foreignKey,
  index,
  integer,
  text,
  unique,
  uuid,
} from "drizzle-orm/pg-core";
import { moment, searchColumn, updatedAtColumn } from "@/lib/db/columns";
import { APPEND, READ } from "@/lib/db/declarations";
import { tenantOrStaffTable } from "@/lib/db/tables";
import { NIL_UUID } from "@/lib/uuid";
import { roles } from "../roles/table";

export const USER_STATUSES = ["ACTIVE", "INACTIVE"] as const;

/** An account: one address in one tenant. Staff are the rows whose tenant is null. */
export const users = tenantOrStaffTable(
  "users",
  {
    email: text("email").notNull(),
    name: text("name").notNull(),
    status: text("status", { enum: USER_STATUSES }).notNull().default("ACTIVE"),
    /** The first of their roles. Without it they have none. */
    roleId: uuid("role_id"),
    /** Whose role it is: the nil uuid for a global one, else this user's own tenant. */
    roleTenantKey: uuid("role_tenant_key").notNull().default(NIL_UUID),
    otherRoleIds: uuid("other_role_ids").array().notNull().default([]),
    /** The account of a service token, and of no person. It is INACTIVE, so it takes no seat and cannot sign in. */
    isService: boolean("is_service").notNull().default(false),
    isStaff: boolean("is_staff")
      .notNull()
      .generatedAlwaysAs(sql`tenant_id is null`),
    /** Raising it ends every session at once. */
    tokenVersion: integer("token_version").notNull().default(1),
    emailVerifiedAt: moment("email_verified_at"),
    lockedAt: moment("locked_at"),
    deletedAt: moment("deleted_at"),
    /** What undoing the deletion gives back. It is no foreign key, so the role can go meanwhile. */
    roleIdBeforeDeletion: uuid("role_id_before_deletion"),
    search: searchColumn("name", "email"),
    updatedAt: updatedAtColumn(),
  },
  {
    rights: {
      // Not `lockedAt`: a tenant cannot lift a lock that staff have set.
      tenant: {
        ...APPEND,
        update: [
          "email",
          "name",
          "status",
          "roleId",
          "roleTenantKey",
          "otherRoleIds",
          "tokenVersion",
          "emailVerifiedAt",
          "deletedAt",
          "roleIdBeforeDeletion",
          "updatedAt",
        ],
      },
      staff: { ...APPEND, update: true },
      signIn: READ,
    },
    archive: { isNamedByIdAlone: true },
    constraints: (t) => [
      // With `deleted_at`, a removed member's address can be added again as a new account.
      unique("users_email_key").on(t.tenantId, t.email, t.deletedAt).nullsNotDistinct(),
      index("users_sign_in_idx").on(t.email),
      // For the job that erases them, which looks across tenants.
      index("users_deleted_idx")
        .on(t.deletedAt)
        .where(sql`deleted_at is not null`),
      // Matching `is_staff` with `for_staff` keeps staff roles from tenant users, and the reverse.
      foreignKey({
        name: "users_role_fk",
        columns: [t.roleTenantKey, t.roleId, t.isStaff],
        foreignColumns: [roles.tenantKey, roles.id, roles.forStaff],
      }),
      check(
        "users_role_is_global_or_own",
        sql.raw(`role_tenant_key in ('${NIL_UUID}'::uuid, tenant_key)`),
      ),
      check("users_email_form", sql`email = lower(btrim(email))`),
      check("users_status_known", sql`status in ('ACTIVE', 'INACTIVE')`),
    ],
  },
);
