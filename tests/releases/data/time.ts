// Sessions, links and licences expire, so a record is made and tried with the clocks set to one
// morning. That is years ago from the start: a clock that is left out fails at once, and not later.
import { connect } from "../../support/database";

/** No scheduled job is due in the ten minutes that follow. */
export const RECORDING_BEGINS = "2020-01-15T10:06:00Z";

const DATABASE_CLOCKS = ["now", "transaction_timestamp", "statement_timestamp", "clock_timestamp"];

/**
 * Sets the clock of one database, which must be empty, since a column's default keeps the function
 * that it was made with. Gives the settings that do the same for a Node.js process.
 */
export async function setClocks(superuserUrl: string, moment: string) {
  const offset = Date.parse(moment) - Date.now();
  const sql = connect(superuserUrl);
  for (const name of DATABASE_CLOCKS) {
    await sql.unsafe(`alter function pg_catalog.${name} rename to real_${name}`);
    await sql.unsafe(`create function pg_catalog.${name}() returns timestamptz language sql
      ${name === "clock_timestamp" ? "volatile" : "stable"}
      return pg_catalog.real_${name}() + make_interval(secs => ${offset / 1000})`);
  }
  return {
    NODE_OPTIONS: `--import=${new URL("clock.mjs", import.meta.url)}`,
    CLOCK_OFFSET_MS: String(offset),
  };
}
