// Times in SQL, in the forms that Citus allows in an UPDATE or a DELETE too.
import { sql, type SQL, type SQLWrapper } from "drizzle-orm";

/** Unlike `now()`, this is later than any lock that an earlier statement has waited for. */
export const THIS_MOMENT = sql`statement_timestamp()`;

/** Added in UTC, so that the sum does not depend on the session's time zone. */
export function plus(time: SQLWrapper, interval: SQL): SQL {
  return sql`((${time} at time zone 'UTC' + ${interval}) at time zone 'UTC')`;
}
