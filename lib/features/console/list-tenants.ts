import { and, eq, getTableColumns, lte, sql } from "drizzle-orm";
import { addDays, dayOf } from "@/lib/calendar";
import type { Tx } from "@/lib/db";
import { withStaffTx } from "@/lib/db/privileged";
import { listSelected } from "@/lib/db/rows";
import type { StaffContext } from "@/lib/http/caller";
import { auditStaffRead } from "../audit/record";
import { readLicenseHistories } from "../licenses/history";
import { describeSubscription } from "../licenses/subscription";
import { licenses } from "../licenses/table";
import { tenants } from "../tenants/table";
import { users } from "../users/table";
import { currentPlan, lastLicensedDay } from "./license-sql";
import type { ListedTenant, TenantFilters } from "./schemas";

const usersOfTenant = sql`${users} u where u.tenant_id = tenants.id and u.deleted_at is null`;

const columns = {
  ...getTableColumns(tenants),
  userCount: sql<number>`(select count(*)::int from ${usersOfTenant})`,
  users: sql<ListedTenant["users"]>`(
    select coalesce(json_agg(first), '[]')
    from (select u.id, u.name, u.email from ${usersOfTenant} order by u.id limit 3) first
  )`,
};

/** Only a filter on the licence pays for the join. */
function selectTenants(tx: Tx, { plan, expiresWithin }: TenantFilters) {
  const today = dayOf();
  const hasTerms = and(
    plan && eq(currentPlan(today), plan),
    expiresWithin === undefined
      ? undefined
      : lte(lastLicensedDay(today), addDays(today, expiresWithin)),
  );
  const query = tx.select(columns).from(tenants).$dynamic();
  if (!hasTerms) return query;
  return query
    .innerJoin(licenses, eq(licenses.tenantId, tenants.id))
    .groupBy(tenants.id, licenses.tenantId)
    .having(hasTerms);
}

export function listTenants(staff: StaffContext, input: TenantFilters) {
  const hasStatus = input.status && eq(tenants.status, input.status);
  return withStaffTx(staff, async (tx) => {
    const page = await listSelected(selectTenants(tx, input), tenants, input, hasStatus);
    const ids = page.data.map(({ id }) => id);
    const [histories] = await Promise.all([
      readLicenseHistories(tx, ids),
      // The list names some of each tenant's users, so each tenant is told.
      auditStaffRead(tx, staff, ids, "tenants"),
    ]);
    const data = page.data.map((tenant) => ({
      ...tenant,
      subscription: describeSubscription(tenant.id, histories.get(tenant.id) ?? [], new Date()),
    }));
    return { ...page, data };
  });
}
