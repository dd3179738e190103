// What lib/db/citus.ts is for. Each test fails without one of its statements.
import { setTimeout as sleep } from "node:timers/promises";
import { eq } from "drizzle-orm";
import { beforeAll, expect, test } from "vitest";
import { withSavepoint, withTenantTx, withUserTx, type Tx } from "@/lib/db";
import { withSystemTx } from "@/lib/db/privileged";
import { REQUEST_ROLES } from "@/lib/db/roles";
import { ownRows } from "@/lib/db/rows";
import { sessions } from "@/lib/features/sessions/table";
import { licenses } from "@/lib/features/licenses/table";
import { lockTenant } from "@/lib/features/tenants/lock-tenant";
import { tenants } from "@/lib/features/tenants/table";
import { users } from "@/lib/features/users/table";
import { workspaces } from "@/lib/features/workspaces/table";
import { newTenant, type Tenant } from "../support/accounts";
import { owner, sqlState, unique } from "../support/database";

let a: Tenant, b: Tenant;
beforeAll(async () => {
  [a, b] = [await newTenant(), await newTenant()];
});

const rename = (tx: Tx, { userId }: Tenant, name: string) =>
  tx.update(users).set({ name }).where(eq(users.id, userId));

test("a tenant's scope sees what staff have written in the same transaction, and both commit", async () => {
  const name = unique();
  await withSystemTx(async (tx) => {
    // First across all shards, which must not keep a reference table from being written.
    await tx.$count(licenses);
    await tx.update(tenants).set({ name }).where(eq(tenants.id, a.tenantId));
    await withTenantTx(a, async (tx) => {
      expect(await tx.select({ name: tenants.name }).from(tenants)).toEqual([{ name }]);
      await tx.insert(workspaces).values({ name });
    });
  });
  const copies = await owner`select result from run_command_on_placements('tenants',
    ${`select name from %s where id = '${a.tenantId}'`})`;
  expect(copies.length).toBeGreaterThan(1);
  expect(new Set(copies.map(({ result }) => result))).toEqual(new Set([name]));
  expect(await owner`select from workspaces where name = ${name}`).toHaveLength(1);
});

test("a scope that was entered in a savepoint reaches a node that joins after it", async () => {
  const seen = await withSystemTx(async () => {
    await withSavepoint(() => withTenantTx(a, (tx) => tx.execute("select")));
    return withTenantTx(a, (tx) => tx.$count(workspaces, ownRows(workspaces)));
  });
  expect(seen).toBeGreaterThan(0);
});

test("transactions that write reference tables in opposite orders do not deadlock", async () => {
  const touchSessions = (tx: Tx) => tx.update(sessions).set({ address: unique() });
  const orders = [
    () => withUserTx(a, (tx) => lockTenant(tx, a.tenantId).then(() => touchSessions(tx))),
    () => withUserTx(b, (tx) => touchSessions(tx).then(() => rename(tx, b, unique()))),
  ];
  const results = await Promise.allSettled([...orders, ...orders, ...orders].map((run) => run()));
  expect(results.filter(({ status }) => status === "rejected")).toEqual([]);
});

test("a queue for the reference tables is not taken for a deadlock", async () => {
  // Some have asked a node before they wait, and some have not.
  const wait = (index: number) =>
    withTenantTx(b, async (tx) => {
      if (index % 2) await tx.$count(licenses, ownRows(licenses));
      await lockTenant(tx, b.tenantId);
    });
  const waiting: Promise<unknown>[] = [];
  let release!: () => void;
  const isHeld = new Promise((held) => {
    const holding = withTenantTx(a, async (tx) => {
      held(await lockTenant(tx, a.tenantId));
      await new Promise<void>((resolve) => (release = resolve));
    });
    waiting.push(sqlState(holding));
  });
  await isHeld;
  for (let index = 0; index < 5; index++) {
    waiting.push(sqlState(wait(index)));
    await sleep(100);
  }
  // By default, Citus looks for deadlocks every two seconds.
  await sleep(3000);
  release();
  expect(await Promise.all(waiting)).toEqual(waiting.map(() => "ok"));
});

test("no request role can log in, on any node", async () => {
  const names = Object.values(REQUEST_ROLES).map((role) => `'${role}'`);
  const nodes = await owner`select result from run_command_on_all_nodes(
    ${`select count(*) from pg_roles where rolname in (${names}) and not rolcanlogin`})`;
  expect(new Set(nodes.map(({ result }) => Number(result)))).toEqual(new Set([names.length]));
});
