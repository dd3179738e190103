import { count, sql } from "drizzle-orm";
import { readAsTenant, withTenantTx } from "@/lib/db";
import { insertRow } from "@/lib/db/insert-row";
import { getRow, listRows, ownRows, rowKey } from "@/lib/db/rows";
import type { TenantContext } from "@/lib/http/caller";
import { found } from "@/lib/http/errors";
import type { ListInput, Page } from "@/lib/http/paging";
import { audit } from "../audit/record";
import type { CustomerChange, CustomerSummary, NewCustomer } from "./schemas";
import { customers } from "./table";

type Row = typeof customers.$inferSelect;

const resource = "customers";

export function listCustomers(context: TenantContext, input: ListInput): Promise<Page<Row>> {
  return readAsTenant(context, () => listRows(customers, input));
}

export function getCustomer(context: TenantContext, { id }: { id: string }): Promise<Row> {
  return readAsTenant(context, () => getRow(customers, id));
}

export function createCustomer(
  context: Omit<TenantContext, "userId">,
  input: NewCustomer,
): Promise<Row> {
  return withTenantTx(context, async () => {
    const row = await insertRow(customers, input);
    await audit(context, { action: "create", resource, resourceId: row.id, payload: input });
    return row;
  });
}

export function updateCustomer(
  context: TenantContext,
  { id, ...change }: CustomerChange,
): Promise<Row> {
  return withTenantTx(context, async (tx) => {
    const update = tx.update(customers).set({ ...change, updatedAt: sql`now()` });
    const row = found(await update.where(rowKey(customers, id)).returning());
    const payload = { name: row.name, ...change };
    await audit(context, { action: "update", resource, resourceId: id, payload });
    return row;
  });
}

export function deleteCustomer(context: TenantContext, { id }: { id: string }): Promise<void> {
  return withTenantTx(context, async (tx) => {
    const { name } = found(await tx.delete(customers).where(rowKey(customers, id)).returning());
    await audit(context, { action: "delete", resource, resourceId: id, payload: { name } });
  });
}

const WEEKS = 12;

export async function summariseCustomers(context: TenantContext): Promise<CustomerSummary> {
  const weeksAgo = sql<number>`(extract(day from now() - ${customers.createdAt})::int / 7)`;
  const weeks = await readAsTenant(context, (tx) =>
    tx
      .select({ weeksAgo, added: count() })
      .from(customers)
      .where(ownRows(customers))
      .groupBy(weeksAgo),
  );
  const addedIn = new Map(weeks.map((week) => [week.weeksAgo, week.added]));
  return {
    total: weeks.reduce((sum, week) => sum + week.added, 0),
    addedByWeek: Array.from({ length: WEEKS }, (_, index) => addedIn.get(WEEKS - 1 - index) ?? 0),
  };
}
