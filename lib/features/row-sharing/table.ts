import { foreignKey, index, text, unique, uuid } from "drizzle-orm/pg-core";
import { moment } from "@/lib/db/columns";
import { tenantTable } from "@/lib/db/tables";
import { users } from "../users/table";

/** A tenant table whatever the row's scope, so that colleagues can end a link. It holds only ids. */
export const sharedRowLinks = tenantTable(
  "shared_row_links",
  {
    /** The name given to `defineShare`, which decides the table. */
    share: text("share").notNull(),
    rowId: uuid("row_id").notNull(),
    /** Of a row in a project table, which is seen only from there. */
    rowProjectId: uuid("row_project_id"),
    makerId: uuid("maker_id").notNull(),
    tokenHash: text("token_hash").notNull(),
    expiresAt: moment("expires_at").notNull(),
  },
  {
    rights: { tenant: { select: true, insert: true, delete: true } },
    archive: { rows: "never" },
    constraints: (t) => [
      unique("shared_row_links_token_key").on(t.tenantId, t.tokenHash),
      index("shared_row_links_row_idx").on(t.tenantId, t.rowId),
      index("shared_row_links_expiry_idx").on(t.tenantId, t.expiresAt),
      foreignKey({
        name: "shared_row_links_maker_fk",
        columns: [t.tenantId, t.makerId],
        foreignColumns: [users.tenantId, users.id],
      }).onDelete("cascade"),
    ],
  },
);
