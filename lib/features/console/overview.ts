// Totals only. They name no tenant, so no tenant's log records them.
import { sql } from "drizzle-orm";
import { addDays, dayOf } from "@/lib/calendar";
import { readAsStaff } from "@/lib/db/privileged";
import type { StaffContext } from "@/lib/http/caller";
import { found } from "@/lib/http/errors";
import { planOfGroup, isGroupLicensed, lastDayOfGroup } from "./license-sql";
import type { Overview } from "./schemas";

export async function readOverview(staff: StaffContext): Promise<Overview> {
  const today = dayOf();
  const byMonth = (column: string, firstMonth: number, rows = "facts") => sql`(
    select json_agg(json_build_object('month', month, 'count', coalesce(count, 0)) order by month)
    from (select to_char(${today}::date + make_interval(months => n), 'YYYY-MM') as month
      from generate_series(${firstMonth}::int, ${firstMonth}::int + 11) n) months
    left join (select to_char(${sql.identifier(column)}, 'YYYY-MM') as month, count(*)
      from ${sql.identifier(rows)} group by 1) counts using (month))`;

  const rows = await readAsStaff(staff, (tx) =>
    tx.execute<Overview>(sql`
      with terms as (
        select ${isGroupLicensed(today)} as is_licensed, ${planOfGroup(today)} as plan,
          ${lastDayOfGroup(today)} as expires_on,
          min(starts_on) filter (where type = 'TRIAL' and starts_on <= ${today}) as tried_on,
          array_agg(starts_on) filter (where type = 'SUBSCRIPTION' and starts_on <= ${today}) as bought_on
        from licenses group by tenant_id
      ), facts as materialized (
        select *, (select min(day) from unnest(bought_on) day where day >= tried_on) as converted_on
        from terms
      ), joins as materialized (
        select (created_at at time zone 'UTC')::date as joined_on from tenants
      )
      select (select count(*)::int from joins) as tenants,
        count(*) filter (where is_licensed and plan = 'TRIAL')::int as "onTrial",
        count(*) filter (where is_licensed and plan <> 'TRIAL')::int as paying,
        count(tried_on)::int as "everTried",
        count(converted_on)::int as "everConverted",
        count(*) filter (where expires_on <= ${addDays(today, 30)})::int as "expiringIn30Days",
        (select count(*)::int from upgrade_requests) as "openRequests",
        ${byMonth("joined_on", -11, "joins")} as "newTenants",
        ${byMonth("tried_on", -11)} as "newTrials",
        ${byMonth("converted_on", -11)} as conversions,
        ${byMonth("expires_on", 0)} as expiries
      from facts`),
  );
  return found(rows);
}
