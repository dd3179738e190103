import { boolean, integer, jsonb, text } from "drizzle-orm/pg-core";
import { moment, searchColumn } from "@/lib/db/columns";
import { userTable } from "@/lib/db/tables";

export const SIGN_IN_METHODS = [
  "password",
  "magic-link",
  "oauth",
  "passkey",
  "verified-passkey",
  "new-organisation",
  "impersonation",
] as const;
export type SignInMethod = (typeof SIGN_IN_METHODS)[number];

/** The member of staff behind a session, with the session of their own that it depends on. */
export interface Impersonator {
  sub: string;
  sid: string;
  v: number;
  email: string;
  mayWrite: boolean;
}

/** The server's side of a signed-in account. Deleting the row revokes the JWT that names it. */
export const sessions = userTable(
  "sessions",
  {
    method: text("method", { enum: SIGN_IN_METHODS }).notNull().default("password"),
    /** Whether it was opened for a cookie, and not for a program. Null where that was not recorded. */
    isBrowser: boolean("is_browser"),
    /** The user's, when it was opened. Once theirs is higher it has ended, and is not listed. */
    tokenVersion: integer("token_version"),
    userAgent: text("user_agent"),
    address: text("address"),
    lastUsedAt: moment("last_used_at").notNull().defaultNow(),
    expiresAt: moment("expires_at").notNull(),
    impersonator: jsonb("impersonator").$type<Impersonator>(),
    search: searchColumn("user_agent", "address"),
  },
  { archive: { rows: "never" } },
);
