import { foreignKey, text, uuid } from "drizzle-orm/pg-core";
import { moment, searchColumn } from "@/lib/db/columns";
import { READ, READ_WRITE } from "@/lib/db/declarations";
import { tenantOrStaffTable } from "@/lib/db/tables";
import { users } from "../users/table";

const RIGHTS = {
  ...READ_WRITE,
  update: ["permissions", "hash", "ending", "oldHash", "oldTokenUntil", "expiresAt", "lastUsedAt"],
} as const;

/**
 * A tenant's tokens, and with a null tenant the platform's. Each has a row in `users` under the same id,
 * so that it can own and make things as a person does.
 */
export const serviceTokens = tenantOrStaffTable(
  "service_tokens",
  {
    name: text("name").notNull(),
    scopes: text("scopes").array().notNull(),
    /** Its maker's, as they were then. */
    permissions: text("permissions").array().notNull(),
    hash: text("hash").notNull(),
    /** Its last four characters, by which it can be told from the others. */
    ending: text("ending").notNull(),
    /** After a rotation the last secret works too, until its service has had time to move. */
    oldHash: text("old_hash"),
    oldTokenUntil: moment("old_token_until"),
    /** Erasing the maker clears this. */
    makerId: uuid("maker_id"),
    expiresAt: moment("expires_at"),
    lastUsedAt: moment("last_used_at"),
    search: searchColumn("name"),
  },
  {
    // A sign-in reads it to learn whether the sender of an invitation still stands.
    rights: { tenant: RIGHTS, staff: RIGHTS, signIn: READ },
    archive: { columns: { hash: "never", old_hash: "never", old_token_until: "never" } },
    constraints: (t) => [
      foreignKey({
        name: "service_tokens_maker_fk",
        columns: [t.tenantKey, t.makerId],
        foreignColumns: [users.tenantKey, users.id],
      }),
    ],
  },
);

export type ServiceTokenRow = typeof serviceTokens.$inferSelect;
