// What Bulkhead is measured against, on the same table, index, driver and size of pool.
import { randomUUID } from "node:crypto";
import { desc, eq, sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/postgres-js";
import { connect } from "@/lib/db/connect";
import { auditEvents } from "@/lib/features/audit/table";
import type { NewCustomer } from "@/lib/features/customers/schemas";
import { customers } from "@/lib/features/customers/table";
import type { TenantContext } from "@/lib/http/caller";
import { encrypt } from "@/lib/secrets";
import { publicUrl, settings } from "@/lib/settings";

export const PAGE = 20;

export const NAMES = {
  A: "A: Drizzle with WHERE, no RLS",
  B: "B: transaction with set_config",
  bare: "Limit: a bare prepared statement",
};

export type List = (tenantId: string) => Promise<{ id: string }[]>;

export interface Baselines {
  lists: Record<keyof typeof NAMES, List>;
  create: (context: TenantContext, input: NewCustomer) => Promise<unknown>;
  close(): Promise<unknown>;
}

export function baselines(urls: { unbound: string; bound: string }): Baselines {
  const open = (url: string) => connect(url, { max: settings().DATABASE_POOL_SIZE });
  const [unbound, bound] = [drizzle(open(urls.unbound)), drizzle(open(urls.bound))];
  const bare = open(urls.unbound);

  type Tx = Parameters<Parameters<typeof bound.transaction>[0]>[0];
  const inTenant = <Result>(tenantId: string, work: (tx: Tx) => Promise<Result>) =>
    bound.transaction(async (tx) => {
      await tx.execute(sql`select set_config('app.current_tenant_id', ${tenantId}, true)`);
      return work(tx);
    });

  return {
    lists: {
      A: (tenantId) =>
        unbound
          .select()
          .from(customers)
          .where(eq(customers.tenantId, tenantId))
          .orderBy(desc(customers.id))
          .limit(PAGE),
      B: (tenantId) =>
        inTenant(tenantId, (tx) =>
          tx.select().from(customers).orderBy(desc(customers.id)).limit(PAGE),
        ),
      bare: (tenantId) => bare<{ id: string }[]>`
        select * from customers where tenant_id = ${tenantId} order by id desc limit ${PAGE}`,
    },

    // The same three writes: the row, its sealed event in the queue, and its audit row.
    create: ({ tenantId, actor }, input) =>
      inTenant(tenantId, async (tx) => {
        const [row] = await tx.insert(customers).values(input).returning();
        const event = JSON.stringify({
          specversion: "1.0",
          id: randomUUID(),
          source: publicUrl(`/api/v2/${tenantId}`),
          time: new Date().toISOString(),
          datacontenttype: "application/json",
          partitionkey: tenantId,
          type: "customers.create",
          subject: row?.id,
          data: { ...input, id: row?.id },
        });
        const sealed = JSON.stringify(encrypt("job dispatch_event", event));
        await tx.execute(
          sql`select bulkhead.enqueue_job('dispatch_event', ${sealed}::json, 'events')`,
        );
        await tx.insert(auditEvents).values({
          action: "create",
          resource: "customers",
          resourceId: row?.id,
          actorKind: actor.kind,
          actorId: actor.id,
          actorEmail: actor.email,
          payload: input,
        });
        return row;
      }),

    close: () => Promise.all([unbound.$client.end(), bound.$client.end(), bare.end()]),
  };
}
