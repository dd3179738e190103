import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { describeActor, describeEvent } from "@/components/audit/describe-event";
import { startOfDay } from "@/lib/calendar";
import { withTenantTx } from "@/lib/db";
import { withSystemTx } from "@/lib/db/privileged";
import {
  newEmail,
  newMember,
  newMemberWith,
  newStaff,
  newTenant,
  withScopes,
  type Tenant,
} from "@/tests/support/accounts";
import { ok, outcome, statusOf, type Client } from "@/tests/support/api";
import { downloadArchive, rowsIn, unzip } from "@/tests/support/archives";
import { CITUS_URL, DENIED, owner, sqlState, whileLogIsBroken } from "@/tests/support/database";
import { audit, SYSTEM_ACTOR } from "./record";

const find = async (api: Client, query: Record<string, string>) =>
  (await ok(api.get(`/api/v1/audit-events?${new URLSearchParams(query)}`))).data;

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

test("days are those of the zone that is given", async () => {
  const { api, tenantId } = await newTenant();
  await owner`update audit_events set created_at = '2024-03-01T03:00:00Z' where tenant_id = ${tenantId} and action = 'sign_up'`;
  const on = async (day: string, zone = {}) =>
    (await find(api, { from: day, to: day, ...zone })).length;
  const west = { timeZone: "America/Los_Angeles" };
  expect([await on("2024-02-29", west), await on("2024-03-01", west)]).toEqual([1, 0]);
  expect([await on("2024-02-29"), await on("2024-03-01")]).toEqual([0, 1]);
  expect(await outcome(api.get("/api/v1/audit-events?timeZone=Mars"))).toMatchObject([
    400,
    { fields: { timeZone: expect.any(String) } },
  ]);
});

test.each([
  ["America/Los_Angeles", "2024-03-10", "2024-03-10T08:00"],
  ["America/Los_Angeles", "2024-03-11", "2024-03-11T07:00"],
  ["Asia/Kathmandu", "2024-01-01", "2023-12-31T18:15"],
  ["Pacific/Kiritimati", "2024-01-01", "2023-12-31T10:00"],
  // Its clocks skipped this midnight, and Havana's showed this one twice.
  ["America/Santiago", "2024-09-08", "2024-09-08T04:00"],
  ["America/Havana", "2024-11-03", "2024-11-03T04:00"],
  ["UTC", "1970-01-01", "1970-01-01T00:00"],
])("in %s, %s begins at %s UTC", (zone, day, start) => {
  expect(startOfDay(day, zone)).toEqual(new Date(`${start}Z`));
});

test("values show, and are searched, only for a role and a token that may read the resource", async () => {
  const admin = await newTenant();
  const email = newEmail();
  const { id: resourceId } = await ok(admin.api.post("/api/v1/invitations", { email }));
  await withTenantTx(admin, () =>
    audit(
      { ...admin, actor: SYSTEM_ACTOR },
      { action: "test", resource: "unheard-of", payload: { name: "Unlisted" } },
    ),
  );
  const [auditor, manager] = [
    await newMemberWith(admin, "audit:read"),
    await newMemberWith(admin, "audit:read", "users:read"),
  ];
  const LOG = "read:audit-events";

  for (const [api, seesInvitation, seesUnknown] of [
    [admin.api, true, true],
    [auditor.api, false, false],
    [manager.api, true, false],
    [await withScopes(admin, LOG), false, false],
    [await withScopes(admin, LOG, `read:invitations:${admin.userId}`), false, false],
    [await withScopes(admin, LOG, "admin:invitations", "read:unheard-of"), true, true],
    [await withScopes(auditor, LOG, "read:invitations"), false, false],
  ] as const) {
    const [listed] = await find(api, { resourceId });
    expect(listed).toMatchObject({ action: "create", actorEmail: admin.email });
    expect([listed.payload, listed.valuesWithheld]).toEqual(
      seesInvitation ? [{ email, role: "TENANT_USER" }, undefined] : [{}, true],
    );
    expect(await ok(api.get(`/api/v1/audit-events/${listed.id}`))).toEqual(listed);
    const finds = async (q: string) => (await find(api, { q })).length > 0;
    expect([
      await finds(email),
      await finds(`invited ${email.slice(0, 2)}`),
      await finds("invited"),
      await finds("unlisted"),
    ]).toEqual([seesInvitation, seesInvitation, true, seesUnknown]);
  }
});

test("a user's own archive leaves out the values that they may no longer read", async () => {
  const admin = await newTenant();
  const [member, email] = [await newMember(admin, "TENANT_ADMIN"), newEmail()];
  await ok(member.api.post("/api/v1/invitations", { email }));
  await ok(admin.api.patch(`/api/v1/users/${member.userId}`, { role: null }));
  const rows = rowsIn(
    await unzip(await downloadArchive(member, "/api/v1/me/export")),
    "audit_events",
  );
  expect(rows.map(({ resource, payload }) => [resource, JSON.parse(payload)])).toMatchObject([
    ["sessions", { method: "password" }],
    ["invitations", {}],
    ["users", { email: member.email }],
    ["users", { archive: "user" }],
  ]);
  expect(JSON.stringify(rows)).not.toContain(email);
});

test("in the staff's log a token sees the values of what its scopes name", async () => {
  const [staff, email] = [await newStaff(), newEmail()];
  const { id } = await ok(staff.api.post("/api/v2/sys/staff", { email, name: "New" }));
  const payloadFor = async (...scopes: string[]) => {
    const api = await withScopes(staff, "read:audit-events", ...scopes);
    return (await ok(api.get(`/api/v2/sys/audit-events?resourceId=${id}`))).data[0].payload;
  };
  expect([await payloadFor(), (await payloadFor("read:staff")).email]).toEqual([{}, email]);
});

test("search finds each row by the words that it shows, and Delete finds a removal", async () => {
  const [admin, staff] = [await newTenant(), await newStaff()];
  const { api, tenantId } = admin;
  const member = await newMember(admin);
  await ok(
    api.post("/api/v1/roles", {
      name: 'Zoë\'s "A\\B" 100%',
      description: "Night shift",
      permissions: [],
    }),
  );
  await ok(api.post("/api/v1/invitations", { email: newEmail(), role: "TENANT_ADMIN" }));
  await ok(api.patch(`/api/v1/users/${member.userId}`, { role: null, status: "INACTIVE" }));
  await ok(api.delete(`/api/v1/users/${member.userId}`));
  await ok(staff.api.get(`/api/v2/sys/tenants/${tenantId}/users`));
  await downloadArchive(staff, `/api/v2/sys/tenants/${tenantId}/export`);
  const { token } = await ok(
    staff.api.post(`/api/v2/sys/tenants/${tenantId}/users/${admin.userId}/impersonation`, {
      reason: "Ticket",
    }),
  );
  await ok(api.with({ authorization: `Bearer ${token}` }).get("/api/v1/workspaces"));

  for (const reader of [admin, await newMemberWith(admin, "audit:read")]) {
    for (const event of await eventsOf(reader)) {
      for (const q of [describeEvent(event), describeActor(event)])
        expect(await find(reader.api, { q }), q).toContainEqual(event);
    }
  }
  expect(await find(api, { q: "ZOE'S" })).toHaveLength(1);
  expect(await find(api, { q: "night shift" })).toHaveLength(1);
  expect(await find(api, { q: member.userId })).toContainEqual(
    expect.objectContaining({ action: "user_deleted" }),
  );
  expect(await find(api, { q: "description" })).toEqual([]);
  expect(await find(api, { resource: "users", action: "delete" })).toMatchObject([
    { action: "user_deleted", resourceId: member.userId },
  ]);
});
