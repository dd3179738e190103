import { bigint, integer, text } from "drizzle-orm/pg-core";
import { READ_WRITE } from "@/lib/db/declarations";
import { systemTable } from "@/lib/db/tables";

/** The columns, and their order, are those that rate-limiter-flexible expects. */
export const rateLimits = systemTable(
  "rate_limits",
  {
    key: text("key").primaryKey(),
    points: integer("points").notNull().default(0),
    expire: bigint("expire", { mode: "number" }),
  },
  {
    reason: "sign-in attempts are counted before any tenant is known; keys are keyed hashes",
    rights: { signIn: READ_WRITE },
    shardBy: "key",
  },
);
