// These two are plain tenant tables, because a workspace's scope is worked out from them.
import { sql } from "drizzle-orm";
import { check, foreignKey, index, text, unique, uuid } from "drizzle-orm/pg-core";
import { searchColumn } from "@/lib/db/columns";
import { tenantTable } from "@/lib/db/tables";
import { users } from "../users/table";
import { WORKSPACE_ROLES } from "./roles";

export const workspaces = tenantTable("workspaces", {
  name: text("name").notNull(),
  search: searchColumn("name"),
});

export const workspaceMembers = tenantTable(
  "workspace_members",
  {
    workspaceId: uuid("workspace_id").notNull(),
    userId: uuid("user_id").notNull(),
    role: text("role", { enum: WORKSPACE_ROLES }).notNull(),
    /** Set on an owner who has left the tenant, and on their heirs: what a restore goes back to. */
    roleBefore: text("role_before", { enum: [...WORKSPACE_ROLES, "none"] }),
  },
  {
    constraints: (t) => [
      unique("workspace_members_once").on(t.tenantId, t.workspaceId, t.userId),
      index("workspace_members_user_idx").on(t.tenantId, t.userId),
      foreignKey({
        name: "workspace_members_of_workspace_fk",
        columns: [t.tenantId, t.workspaceId],
        foreignColumns: [workspaces.tenantId, workspaces.id],
      }).onDelete("cascade"),
      foreignKey({
        name: "workspace_members_of_user_fk",
        columns: [t.tenantId, t.userId],
        foreignColumns: [users.tenantId, users.id],
      }).onDelete("cascade"),
      check("workspace_members_role_known", sql`role in ('viewer', 'member', 'admin', 'owner')`),
    ],
  },
);
