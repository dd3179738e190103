import { expect, test } from "vitest";
import {
  newMember,
  newMemberWith,
  newStaff,
  newTenant,
  openToDomain,
  PASSWORD,
  type Staff,
  type Tenant,
} from "@/tests/support/accounts";
import { client, ok, outcome, statusOf } from "@/tests/support/api";
import { earlier, owner, whileLogIsBroken } from "@/tests/support/database";
import { firstWorkspace, newWorkspaceMember } from "@/tests/support/workspaces";

const pathOf = ({ tenantId, userId }: Tenant) =>
  `/api/v2/sys/tenants/${tenantId}/users/${userId}/impersonation`;

async function impersonate(staff: Staff, user: Tenant, more = {}) {
  const { token, expiresAt } = await ok(
    staff.api.post(pathOf(user), { reason: "Ticket 42", ...more }),
  );
  return { expiresAt, api: client({ authorization: `Bearer ${token}` }) };
}

const staffEventsOf = async ({ api }: Tenant) =>
  (await ok(api.get("/api/v1/audit-events?actorKind=staff"))).data.reverse();

test("it needs a reason, is read-only, sees what the user sees, and shows in the tenant's log", async () => {
  const [staff, admin] = [await newStaff(), await newTenant()];
  const member = await newMember(admin);
  expect(await outcome(staff.api.post(pathOf(member), { reason: " " }))).toMatchObject([
    400,
    { fields: { reason: "Required" } },
  ]);

  const { api } = await impersonate(staff, member);
  expect(await ok(api.get("/api/v1/me"))).toMatchObject({
    user: { id: member.userId },
    impersonation: { staffEmail: staff.email, mayWrite: false },
  });
  expect(await statusOf(api.get("/api/v1/workspaces"))).toBe(200);
  expect(await statusOf(api.get("/api/v1/audit-events"))).toBe(403);
  expect(await statusOf(api.get("/api/v2/sys/tenants"))).toBe(403);
  expect(await outcome(api.post("/api/v1/workspaces", { name: "x" }))).toEqual([
    403,
    { error: "IMPERSONATION_READ_ONLY" },
  ]);
  expect(await whileLogIsBroken(() => statusOf(api.get("/api/v1/workspaces")))).toBe(500);

  await ok(staff.api.delete(pathOf(member)));
  expect([
    await statusOf(api.get("/api/v1/me")),
    await statusOf(member.api.get("/api/v1/me")),
  ]).toEqual([401, 200]);
  const by = { actorId: staff.userId, targetUserId: member.userId };
  expect(await staffEventsOf(admin)).toMatchObject([
    { ...by, action: "start", resource: "impersonation", payload: { reason: "Ticket 42" } },
    { ...by, action: "read_admin", resource: "projects" },
    { ...by, action: "end" },
  ]);
});

test("only a super admin may write, in their own name, and never to the account itself", async () => {
  const user = await newTenant({ verified: false });
  const lesser = await newStaff("PRODUCT_ADMIN");
  expect(await statusOf(lesser.api.post(pathOf(user), { reason: "x", write: true }))).toBe(403);

  const staff = await newStaff();
  const { api } = await impersonate(staff, user, { write: true });
  await ok(api.post("/api/v1/workspaces", { name: "By staff" }));
  expect((await staffEventsOf(user)).at(-1)).toMatchObject({
    action: "create",
    actorEmail: staff.email,
    payload: { actingAs: user.email },
  });

  const { data } = await ok(user.api.get("/api/v1/sessions"));
  expect(data.map((session: any) => session.impersonator)).toEqual([{ email: staff.email }, null]);
  for (const answer of [
    api.delete(`/api/v1/sessions/${data[1].id}`),
    api.post("/api/v1/me/verification"),
    api.put("/api/v1/me/password", { currentPassword: PASSWORD, password: "another password" }),
    api.post("/api/v1/me/email", { email: staff.email }),
    api.post("/api/v1/tokens", { name: "x", scopes: ["read:workspaces"] }),
    api.post("/api/v1/passkeys/registration"),
    api.post("/api/v1/two-factor"),
    api.post("/api/v1/users", { email: staff.email, name: "x", role: "TENANT_ADMIN" }),
    api.post("/api/v1/invitations", { email: staff.email }),
  ]) {
    expect(await outcome(answer)).toEqual([403, { error: "IMPERSONATION_CANNOT_CHANGE_ACCOUNT" }]);
  }
});

test("it can take access away, and give none", async () => {
  const admin = await newTenant();
  await owner`update licenses set max_users = 20 where tenant_id = ${admin.tenantId}`;
  const workspace = await firstWorkspace(admin);
  const [member, reader] = [
    await newWorkspaceMember(admin, workspace, "member"),
    await newMemberWith(admin, "users:read", "files:read"),
  ];
  await ok(member.api.post("/api/v1/workspaces", { name: "Private" }));
  await openToDomain(admin);
  const { api } = await impersonate(await newStaff(), admin, { write: true });
  const [user, role] = [`/api/v1/users/${member.userId}`, `/api/v1/roles/${reader.roleId}`];
  const members = `/api/v1/workspaces/${workspace}/members`;

  await ok(api.patch(`${members}/${member.userId}`, { role: "viewer" }));
  await ok(api.patch(user, { role: "Viewer", status: "ACTIVE", name: "Renamed" }));
  await ok(api.patch(role, { permissions: ["users:read"] }));
  await ok(api.patch(`/api/v1/users/${reader.userId}`, { status: "INACTIVE" }));
  await ok(api.patch("/api/v1/settings", { allowDomainJoin: true, requireTwoFactor: false }));
  await ok(api.patch("/api/v1/settings", { allowDomainJoin: false, requireTwoFactor: true }));

  for (const [method, path, body] of [
    ["PATCH", "/api/v1/settings", { allowDomainJoin: true }],
    ["PATCH", "/api/v1/settings", { requireTwoFactor: false }],
    ["PATCH", `/api/v1/users/${reader.userId}`, { status: "ACTIVE" }],
    ["PATCH", user, { role: "TENANT_ADMIN" }],
    ["PATCH", role, { permissions: ["users:read", "data:export"] }],
    ["POST", members, { userId: reader.userId, role: "viewer" }],
    ["PATCH", `${members}/${member.userId}`, { role: "member" }],
    ["PATCH", `${members}/${member.userId}`, { role: "owner" }],
    ["DELETE", user, undefined],
    ["POST", "/api/v1/webhooks", { url: "http://127.0.0.1:1" }],
    ["POST", "/api/v1/incoming-webhook-keys", { name: "x", source: "connection-test" }],
  ] as const) {
    expect([path, body, await outcome(api.send(method, path, body))]).toEqual([
      path,
      body,
      [403, { error: "IMPERSONATION_CANNOT_CHANGE_ACCOUNT" }],
    ]);
  }
});

test("it ends within an hour", async () => {
  const user = await newTenant();
  const { api, expiresAt } = await impersonate(await newStaff("PRODUCT_ADMIN"), user);
  expect(Date.parse(expiresAt) - Date.now()).toBeLessThanOrEqual(3_600_000);
  await owner`update sessions set expires_at = ${earlier("expires_at", 1)} where user_id = ${user.userId}`;
  expect([
    await statusOf(api.get("/api/v1/me")),
    await statusOf(user.api.get("/api/v1/me")),
  ]).toEqual([401, 200]);
});

test.each([
  ["signs out", (staff: Staff) => staff.api.delete("/api/v1/auth/session")],
  [
    "is locked",
    (staff: Staff, boss: Staff) =>
      boss.api.put(`/api/v2/sys/staff/${staff.userId}/lock`, { locked: true }),
  ],
  [
    "is demoted",
    (staff: Staff, boss: Staff) =>
      boss.api.patch(`/api/v2/sys/staff/${staff.userId}`, { role: "PRODUCT_ADMIN" }),
  ],
  [
    "is removed",
    (staff: Staff, boss: Staff) => boss.api.delete(`/api/v2/sys/staff/${staff.userId}`),
  ],
])("it ends when the member of staff %s", async (_, end) => {
  const [staff, boss] = [await newStaff(), await newStaff()];
  const { api } = await impersonate(staff, await newTenant(), { write: true });
  expect(await statusOf(api.get("/api/v1/me"))).toBe(200);
  await ok(end(staff, boss));
  expect(await statusOf(api.get("/api/v1/me"))).toBe(401);
});
