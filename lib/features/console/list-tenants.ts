import { and, eq, getTableColumns, lt, lte, sql } from "drizzle-orm";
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
import { planOfGroup, lastDayOfGroup } from "./license-sql";
import type { ListedTenant, TenantFilters } from "./schemas";

const usersOfTenant = sql`${users} u where u.tenant_id = tenants.id and u.deleted_at is null and not u.is_service`;

const columns = {
  ...getTableColumns(tenants),
  userCount: sql<number>`(select count(*)::int from ${usersOfTenant})`,
  users: sql<ListedTenant["users"]>`(
    select coalesce(json_agg(first), '[]')
    from (select u.id, u.name, u.email from ${usersOfTenant} order by u.id limit 3) first
  )`,
};

function pageOfTenants(tx: Tx, input: TenantFilters) {
  const { status, plan, expiresWithin } = input;
  const today = dayOf();
  const hasStatus = status && eq(tenants.status, status);
  const hasTerms = and(
    plan && eq(planOfGroup(today), plan),
    expiresWithin === undefined
      ? undefined
      : lte(lastDayOfGroup(today), addDays(today, expiresWithin)),
  );
  const query = tx.select(columns).from(tenants).$dynamic();
  if (!hasTerms) return listSelected(query, tenants, input, hasStatus);

  const withTerms = query
    .innerJoin(licenses, eq(licenses.tenantId, tenants.id))
    .groupBy(tenants.id, licenses.tenantId)
    // Bare, it is guessed to pass so few tenants that the planner would sort them all.
    .having(sql`coalesce(${hasTerms}, false)`);
  // Or the join would walk through the licences of all earlier pages.
  const skipsAhead = (afterId?: string) => (afterId ? lt(licenses.tenantId, afterId) : undefined);
  return listSelected(withTerms, tenants, input, hasStatus, skipsAhead);
}

export function listTenants(staff: StaffContext, input: TenantFilters) {
  return withStaffTx(staff, async (tx) => {
    const page = await pageOfTenants(tx, input);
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
