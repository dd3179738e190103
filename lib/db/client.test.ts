import { eq, sql } from "drizzle-orm";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { z } from "zod";
import { newStaff, newTenant, type Tenant } from "@/tests/support/accounts";
import { DENIED, owner, sqlState, superuser, unique } from "@/tests/support/database";
import { databaseRelay } from "@/tests/support/relay";
import { createWorkspace, listWorkspaces } from "../features/workspaces/operations";
import { workspaces } from "../features/workspaces/table";
import { sessions } from "../features/sessions/table";
import { tenants } from "../features/tenants/table";
import { identify } from "../http/identify";
import { toHttpError } from "../http/to-http-error";
import { enqueue } from "../jobs/job";
import { overrideSettings } from "../settings";
import { readAsTenant, withSavepoint, withTenantTx, withUserTx, type Tx } from ".";
import { readBeforeSignIn, withStaffTx, withSystemTx } from "./privileged";

const relay = await databaseRelay();
// A helper that went back to the pool from inside a transaction would hang on this.
overrideSettings({ DATABASE_URL: relay.url, DATABASE_POOL_SIZE: "1" });
afterAll(() => relay.cut());

let a: Tenant, b: Tenant;
beforeAll(async () => {
  [a, b] = [await newTenant(), await newTenant()];
});

const contextOf = (tenant: Tenant) =>
  ({ ...tenant, actor: { kind: "user", id: tenant.userId, email: null } }) as const;
const add = (tx: Tx, name: string) => tx.insert(workspaces).values({ name });
const stored = async (name: string) =>
  (await owner`select from workspaces where name = ${name}`).length;
const visibleTenants = async (tx: Tx) => (await tx.select().from(tenants)).map(({ id }) => id);

describe("a scope", () => {
  test.each([
    undefined,
    null,
    "",
    "acme",
    "00000000-0000-0000-0000-000000000000",
    "'; reset role; --",
  ])("is refused for the id %j, and never means staff", async (id: any) => {
    await expect(withTenantTx({ tenantId: id }, visibleTenants)).rejects.toThrow(
      "needs a tenantId",
    );
    await expect(readAsTenant({ tenantId: id }, visibleTenants)).rejects.toThrow(
      "needs a tenantId",
    );
    await expect(withUserTx({ ...a, userId: id }, visibleTenants)).rejects.toThrow(
      "needs a userId",
    );
    await expect(withStaffTx({ tenantId: null, userId: id }, visibleTenants)).rejects.toThrow(
      "needs a userId",
    );
  });

  test("ends with its helper: a handle that is kept can run nothing", async () => {
    const { tx } = await withTenantTx(a, async (tx) => ({ tx }));
    await expect(visibleTenants(tx)).rejects.toMatchObject({
      cause: { message: expect.stringContaining("no scope") },
    });
  });

  test("for reading cannot write", async () => {
    expect(await sqlState(readAsTenant(a, (tx) => add(tx, "x")))).toBe("25006");
  });

  test("of staff sees every tenant, but no user's own rows", async () => {
    const staff = await newStaff();
    expect(await withStaffTx(staff, visibleTenants)).toEqual(
      expect.arrayContaining([a.tenantId, b.tenantId]),
    );
    const seen = await withStaffTx(staff, (tx) => tx.select().from(sessions));
    expect(seen.map(({ userId }) => userId)).toEqual([staff.userId]);
  });

  test("before sign-in reaches no product data", async () => {
    expect(await sqlState(readBeforeSignIn((tx) => tx.select().from(workspaces)))).toBe(DENIED);
    expect(await sqlState(readBeforeSignIn(visibleTenants))).toBe("ok");
  });
});

describe("a nested call", () => {
  test("joins the open transaction, and is undone with it", async () => {
    const name = unique();
    const work = withTenantTx(a, async () => {
      await withUserTx(a, (tx) => add(tx, name));
      expect(await readAsTenant(a, (tx) => tx.$count(workspaces, eq(workspaces.name, name)))).toBe(
        1,
      );
      throw new Error("undo");
    });
    await expect(work).rejects.toThrow("undo");
    expect(await stored(name)).toBe(0);
  });

  test("throws for another tenant, and for a wider role", async () => {
    for (const outer of [withTenantTx, readAsTenant]) {
      await expect(outer(a, () => withTenantTx(b, visibleTenants))).rejects.toThrow(
        "Cannot enter tenant",
      );
      await expect(outer(a, () => withSystemTx(visibleTenants))).rejects.toThrow(
        "Cannot enter the staff role",
      );
    }
  });

  test("gives the outer scope back", async () => {
    await withTenantTx(a, async (tx) => {
      expect(await withUserTx(a, (tx) => tx.$count(sessions))).toBe(1);
      expect(await tx.$count(sessions)).toBe(0);
    });
  });

  test("keeps its own scope while others run beside it", async () => {
    const order = [a, b, b, a, b, a];
    const seen = await withSystemTx(() =>
      Promise.all(
        order.map((tenant) =>
          withTenantTx(tenant, async (tx) => [
            ...(await visibleTenants(tx)),
            ...(await visibleTenants(tx)),
          ]),
        ),
      ),
    );
    expect(seen).toEqual(order.map(({ tenantId }) => [tenantId, tenantId]));
  });
});

describe("a failure", () => {
  const fail = (tx: Tx) => tx.execute(sql`select 1 / 0`);

  test("in one tenant's read leaves the others' alone", async () => {
    const results = await Promise.all(
      Array.from({ length: 60 }, (_, index) =>
        index % 3 === 0 ? sqlState(readAsTenant(a, fail)) : readAsTenant(b, visibleTenants),
      ),
    );
    expect(results).toEqual(results.map((_, index) => (index % 3 === 0 ? "22012" : [b.tenantId])));
  });

  test("that is swallowed does not pass for a commit", async () => {
    const name = unique();
    const work = withTenantTx(a, async (tx) => {
      await add(tx, name);
      await fail(tx).catch(() => undefined);
    });
    expect(await sqlState(work)).toBe("25P02");
    expect(await stored(name)).toBe(0);
  });

  test.each([
    ["as it runs", fail],
    ["as it is parsed", (tx: Tx) => tx.execute(sql`select ${1} from no_such_table`)],
  ])("%s inside a savepoint undoes only that, and restores the scope", async (_, failing) => {
    const [kept, undone] = [unique(), unique()];
    await withTenantTx(a, async (tx) => {
      await sqlState(withSavepoint(failing));
      await sqlState(
        withSavepoint(() => withUserTx(a, (tx) => add(tx, undone).then(() => failing(tx)))),
      );
      expect(await withUserTx(a, (tx) => tx.$count(sessions))).toBe(1);
      await add(tx, kept);
    });
    expect([await stored(kept), await stored(undone)]).toEqual([1, 0]);
  });

  test("that loses a batch with a job in it cannot be rolled back to an earlier savepoint", async () => {
    const name = unique();
    const work = withTenantTx(a, async (tx) => {
      await withSavepoint((tx) => add(tx, name));
      await enqueue(tx, { name, payload: z.null() }, null);
      const tooMany = sql.join(
        Array.from({ length: 66_000 }, () => sql`${1}`),
        sql`,`,
      );
      await sqlState(withSavepoint((tx) => tx.execute(sql`select array[${tooMany}]`)));
    });
    await expect(work).rejects.toThrow();
    expect(await stored(name)).toBe(0);
  });

  test("to queue a job inside a savepoint undoes only that", async () => {
    const name = unique();
    await withTenantTx(a, async (tx) => {
      const badJob = { name: "x".repeat(200), payload: z.null() };
      expect(await sqlState(withSavepoint((tx) => enqueue(tx, badJob, null)))).toBe("23514");
      await add(tx, name);
    });
    expect(await stored(name)).toBe(1);
  });

  test("of the connection ends the transaction, and lets nothing after it through", async () => {
    const name = unique();
    const work = withTenantTx(a, async (tx) => {
      const [{ pid }] = await tx.execute(sql`select pg_backend_pid() as pid`);
      await superuser`select pg_terminate_backend(${pid as number}::int, 5000::bigint)`;
      await add(tx, name).catch(() => undefined);
      await add(tx, name);
    });
    await expect(work).rejects.toThrow();
    expect(await stored(name)).toBe(0);
    expect(await readAsTenant(b, visibleTenants)).toEqual([b.tenantId]);
  });

  test("to reach the database is a 503, and mends by itself", async () => {
    relay.cut();
    const error = await readAsTenant(a, visibleTenants).catch(toHttpError);
    expect(error).toMatchObject({ status: 503, headers: { "Retry-After": "5" } });
    await relay.mend();
    await expect.poll(() => sqlState(readAsTenant(a, visibleTenants))).toBe("ok");
  });
});

describe("round trips, once a statement is prepared", () => {
  async function roundTrips(work: () => Promise<unknown>) {
    await work();
    return relay.roundTripsOf(work);
  }

  test("a list is one", async () => {
    expect(await roundTrips(() => listWorkspaces(contextOf(a), { limit: 20 }))).toBe(1);
  });

  test("any Drizzle read is one", async () => {
    const read = () =>
      readAsTenant(a, (tx) => tx.select().from(workspaces).where(eq(workspaces.name, unique())));
    expect(await roundTrips(read)).toBe(1);
  });

  test("the gate's facts are one", async () => {
    const headers = new Headers({ authorization: `Bearer ${a.token}` });
    expect(await roundTrips(() => identify(headers, false, a.slug))).toBe(1);
  });

  test("a create of two rows, with its audit row and event, is four", async () => {
    expect(await roundTrips(() => createWorkspace(contextOf(a), { name: "x" }))).toBe(4);
  });
});
