// The rules of licenses/access.ts as SQL, for filtering and counting across tenants. Each is an
// aggregate over `licenses` grouped by tenant, which on Citus every shard works out by itself.
import { sql, type SQL } from "drizzle-orm";
import type { Day } from "@/lib/calendar";

const isActive = sql`licenses.status = 'ACTIVE'`;

const inForce = (today: Day) =>
  sql`(${isActive} and licenses.starts_on <= ${today} and coalesce(licenses.ends_on >= ${today}, true))`;

/** The plan of `currentLicense`. */
export function planOfGroup(today: Day): SQL<string | null> {
  return sql`(array_agg(licenses.plan order by ${inForce(today)} desc, licenses.id desc))[1]`;
}

export function isGroupLicensed(today: Day): SQL<boolean> {
  return sql`bool_or(${inForce(today)})`;
}

/** The last day of a licensed tenant's last licence, be that one still to begin. Else null. */
export function lastDayOfGroup(today: Day): SQL<Day | null> {
  return sql`(case when ${isGroupLicensed(today)} and not bool_or(${isActive} and licenses.ends_on is null)
    then max(licenses.ends_on) filter (where ${isActive}) end)`;
}

// The same as columns of a query on `tenants`, which is shorter to write and which Citus refuses.

/** Written out, because Drizzle drops the table's name from a column in a select with no join. */
export const TENANT_ID = sql.raw("tenants.id");

function ofTenant<Value>(aggregate: SQL<Value>): SQL<Value> {
  return sql`(select ${aggregate} from licenses where licenses.tenant_id = ${TENANT_ID})`;
}

export const currentPlan = (today: Day): SQL<string | null> => ofTenant(planOfGroup(today));
export const lastLicensedDay = (today: Day): SQL<Day | null> => ofTenant(lastDayOfGroup(today));
export const isLicensed = (today: Day): SQL<boolean> =>
  sql`(${ofTenant(isGroupLicensed(today))} is true)`;
