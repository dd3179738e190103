import { foreignKey, text, unique, uuid } from "drizzle-orm/pg-core";
import { moment, searchColumn } from "@/lib/db/columns";
import { tenantTable } from "@/lib/db/tables";
import { users } from "../users/table";

/** What another service posts with. A key is the tenant's, and outlasts whoever made it. */
export const incomingWebhookKeys = tenantTable(
  "incoming_webhook_keys",
  {
    name: text("name").notNull(),
    source: text("source").notNull(),
    tokenHash: text("token_hash").notNull(),
    /** Its last four characters, by which it can be told from the others. */
    ending: text("ending").notNull(),
    /** Erasing the maker clears this. */
    makerId: uuid("maker_id"),
    lastUsedAt: moment("last_used_at"),
    search: searchColumn("name", "source"),
  },
  {
    rights: { tenant: { select: true, insert: true, update: ["lastUsedAt"], delete: true } },
    archive: { rows: "never" },
    constraints: (t) => [
      unique("incoming_webhook_keys_token_key").on(t.tenantId, t.tokenHash),
      foreignKey({
        name: "incoming_webhook_keys_maker_fk",
        columns: [t.tenantId, t.makerId],
        foreignColumns: [users.tenantId, users.id],
      }),
    ],
  },
);

export type KeyRow = typeof incomingWebhookKeys.$inferSelect;
