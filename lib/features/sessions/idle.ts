import { sql, type SQL } from "drizzle-orm";
import { sessions } from "./table";

/** False for a browser's session on the staff, once it has not been used for 12 hours. */
export function isAwake(isBrowser: SQL = sql`${sessions.isBrowser}`): SQL {
  return sql`(${sessions.tenantId} is not null or ${isBrowser} is not true
    or ${sessions.lastUsedAt} > now() - interval '12 hours')`;
}
