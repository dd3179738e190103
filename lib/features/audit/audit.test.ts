import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { withTenantTx } from "@/lib/db";
import { withSystemTx } from "@/lib/db/privileged";
import { newMember, newStaff, newTenant, type Tenant } from "@/tests/support/accounts";
import { ok, outcome, statusOf } from "@/tests/support/api";
import { CITUS_URL, DENIED, owner, sqlState, whileLogIsBroken } from "@/tests/support/database";
import { audit, SYSTEM_ACTOR } from "./record";

const eventsOf = async ({ api }: Tenant) =>
  (await ok(api.get("/api/v1/audit-events"))).data.reverse();

test("every change is recorded with its actor, and a refused one is not", async () => {
  const admin = await newTenant();
  const { id } = await ok(admin.api.post("/api/v1/workspaces", { name: "Old" }));
  await ok(admin.api.patch(`/api/v1/workspaces/${id}`, { name: "New" }));
  await ok(admin.api.delete(`/api/v1/workspaces/${id}`));
  await admin.api.delete(`/api/v1/workspaces/${id}`);

  const actor = { actorKind: "user", actorId: admin.userId, actorEmail: admin.email };
  const workspace = { ...actor, resource: "workspaces", resourceId: id };
  expect(await eventsOf(admin)).toMatchObject([
    { ...actor, action: "sign_up", resourceId: admin.tenantId, targetUserId: admin.userId },
    { ...actor, action: "sign_in" },
    { ...workspace, action: "create" },
    { ...workspace, action: "update" },
    { ...workspace, action: "delete" },
  ]);
  expect(await statusOf((await newMember(admin)).api.get("/api/v1/audit-events"))).toBe(403);
});

test("secrets are dropped from a payload, at any depth", async () => {
  const admin = await newTenant();
  const payload = { name: "kept", newPassword: "x", nested: [{ apiToken: "x", size: 1 }] };
  await withTenantTx(admin, () =>
    audit({ ...admin, actor: SYSTEM_ACTOR }, { action: "test", resource: "tests", payload }),
  );
  expect((await eventsOf(admin)).at(-1).payload).toEqual({ name: "kept", nested: [{ size: 1 }] });
});

test("the log is append-only, for tenants and for staff", async () => {
  const admin = await newTenant();
  for (const statement of [
    sql`update audit_events set action = 'x'`,
    sql`delete from audit_events`,
    sql`truncate audit_events`,
  ]) {
    // When a worker refuses the lock for a TRUNCATE, Citus calls that an internal error.
    const refused = [DENIED, ...(CITUS_URL ? ["XX000"] : [])];
    expect(refused).toContain(await sqlState(withTenantTx(admin, (tx) => tx.execute(statement))));
    expect(refused).toContain(await sqlState(withSystemTx((tx) => tx.execute(statement))));
  }
  expect(await eventsOf(admin)).not.toEqual([]);
});

test("a change stands when its audit row cannot be written", async () => {
  const admin = await newTenant();
  const { id } = await whileLogIsBroken(() =>
    ok(admin.api.post("/api/v1/workspaces", { name: "Kept" })),
  );
  expect(await statusOf(admin.api.get(`/api/v1/workspaces/${id}`))).toBe(200);
  expect((await eventsOf(admin)).map((event: any) => event.resource)).not.toContain("workspaces");
});

test("a staff read shows in that tenant's log alone, and is refused if it cannot", async () => {
  const [seen, unseen, staff] = [
    await newTenant(),
    await newTenant(),
    await newStaff("PRODUCT_ADMIN"),
  ];
  const read = () => outcome(staff.api.get(`/api/v2/sys/tenants?q=${seen.slug}`));
  expect(await whileLogIsBroken(read)).toEqual([500, { error: "internal" }]);
  expect(await read()).toMatchObject([
    200,
    { data: [{ id: seen.tenantId, userCount: 1, users: [{ email: seen.email }] }] },
  ]);

  const readsOf = async (tenant: Tenant) =>
    (await eventsOf(tenant)).filter((event: any) => event.action === "read_admin");
  expect(await readsOf(seen)).toMatchObject([{ actorKind: "staff", actorEmail: staff.email }]);
  expect(await readsOf(unseen)).toEqual([]);
});

test("the log is filtered by resource, action, actor, day and text", async () => {
  const admin = await newTenant();
  const member = await newMember(admin);
  await ok(member.api.post("/api/v1/workspaces", { name: "x" }));
  await owner`update audit_events set created_at = '2024-02-29T23:59:59Z' where tenant_id = ${admin.tenantId} and action = 'sign_up'`;
  const actions = async (query: string) =>
    (await ok(admin.api.get(`/api/v1/audit-events?${query}`))).data.map(
      (event: any) => event.action,
    );

  expect(await actions("resource=workspaces")).toEqual(["create"]);
  expect(await actions("action=sign_in")).toEqual(["sign_in", "sign_in"]);
  expect(await actions(`actorId=${member.userId}`)).toEqual(["create", "sign_in"]);
  expect(await actions(`q=${member.email}&action=create`)).toEqual(["create"]);
  expect(await actions("actorKind=staff")).toEqual([]);
  expect(await actions("from=2024-02-29&to=2024-02-29")).toEqual(["sign_up"]);
  expect(await actions("to=2024-02-28")).toEqual([]);
  expect(await actions("from=2024-03-01")).not.toContain("sign_up");
  expect(await statusOf(admin.api.get("/api/v1/audit-events?from=2023-02-29"))).toBe(400);
});
