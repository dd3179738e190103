// The rules of licenses/access.ts as SQL, for filtering and counting across tenants. Each is an
// aggregate over `licenses` grouped by tenant, which on Citus every shard works out by itself.
import { sql, type SQL } from "drizzle-orm";
import type { Day } from "@/lib/calendar";

const isActive = sql`licenses.status = 'ACTIVE'`;

const inForce = (today: Day) =>
  sql`(${isActive} and licenses.starts_on <= ${today} and coalesce(licenses.ends_on >= ${today}, true))`;

/** The plan of `currentLicense`. */
export function currentPlan(today: Day): SQL<string | null> {
  return sql`(array_agg(licenses.plan order by ${inForce(today)} desc, licenses.id desc))[1]`;
}

export function isLicensed(today: Day): SQL<boolean> {
  return sql`bool_or(${inForce(today)})`;
}

/** The last day of a licensed tenant's last licence, be that one still to begin. Else null. */
export function lastLicensedDay(today: Day): SQL<Day | null> {
  return sql`(case when ${isLicensed(today)} and not bool_or(${isActive} and licenses.ends_on is null)
    then max(licenses.ends_on) filter (where ${isActive}) end)`;
}
