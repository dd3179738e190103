import { sql } from "drizzle-orm";
import { check, foreignKey, index, text, unique, uuid } from "drizzle-orm/pg-core";
import { moment, searchColumn } from "@/lib/db/columns";
import { READ, READ_WRITE } from "@/lib/db/declarations";
import { tenantTable } from "@/lib/db/tables";
import { NIL_UUID } from "@/lib/uuid";
import { roles } from "../roles/table";

/** A row goes when it is accepted or revoked. One that has expired stays, to be sent again. */
export const invitations = tenantTable(
  "invitations",
  {
    email: text("email").notNull(),
    /** A DOMAIN one is a link that a stranger asked for. It holds no seat, and is not listed. */
    kind: text("kind", { enum: ["INVITED", "DOMAIN"] }).notNull(),
    roleId: uuid("role_id").notNull(),
    roleTenantKey: uuid("role_tenant_key").notNull(),
    otherRoleIds: uuid("other_role_ids").array().notNull().default([]),
    invitedBy: uuid("invited_by"),
    tokenHash: text("token_hash").notNull(),
    expiresAt: moment("expires_at").notNull(),
    search: searchColumn("email"),
  },
  {
    rights: { tenant: READ_WRITE, staff: { select: true, delete: true }, signIn: READ },
    archive: { columns: { token_hash: "never" } },
    constraints: (t) => [
      unique("invitations_email_key").on(t.tenantId, t.email, t.kind),
      index("invitations_token_idx").on(t.tokenHash),
      index("invitations_sign_up_idx").on(t.email),
      foreignKey({
        name: "invitations_role_fk",
        columns: [t.roleTenantKey, t.roleId],
        foreignColumns: [roles.tenantKey, roles.id],
      }),
      check(
        "invitations_role_is_global_or_own",
        sql.raw(`role_tenant_key in ('${NIL_UUID}'::uuid, tenant_id)`),
      ),
    ],
  },
);

export type InvitationRow = typeof invitations.$inferSelect;
