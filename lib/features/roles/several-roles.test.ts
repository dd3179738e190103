import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { decodeSessionToken } from "@/lib/auth/session-token";
import { readAsTenant } from "@/lib/db";
import {
  acceptInvitation,
  newEmail,
  newMember,
  newMemberWith,
  newStaff,
  newTenant,
  signIn,
  type Tenant,
} from "@/tests/support/accounts";
import { client, ok, outcome, statusOf } from "@/tests/support/api";
import { exportToFile, rowsIn, unzip } from "@/tests/support/archives";
import { owner, unique } from "@/tests/support/database";
import { linkTo } from "@/tests/support/mail";
import { importArchive } from "../archives/import";

const newRole = (admin: Pick<Tenant, "api">, name: string, ...permissions: string[]) =>
  ok(admin.api.post("/api/v1/roles", { name, permissions }));

/** A member who is a TENANT_USER, and has Billing beside it. */
async function scene() {
  const admin = await newTenant();
  const [billing, member] = [
    await newRole(admin, "Billing", "billing:write"),
    await newMember(admin),
  ];
  const path = `/api/v1/users/${member.userId}`;
  await ok(admin.api.patch(path, { roles: ["TENANT_USER", billing.id, "Billing"] }));
  const rolesNow = async () => (await ok(admin.api.get(path))).roles;
  return { admin, billing, member, path, rolesNow };
}

const BOTH = ["TENANT_USER", "Billing"];

test("a user may do what any of their roles allows, and `role` reads the first and sets exactly one", async () => {
  const { admin, member, path } = await scene();
  const me = await ok(member.api.get("/api/v1/me"));
  expect(me).toMatchObject({ role: "TENANT_USER", roles: BOTH });
  expect(me.permissions).toEqual(expect.arrayContaining(["files:write", "billing:write"]));
  expect(await decodeSessionToken((await signIn(member.email)).token)).toMatchObject({
    roles: BOTH,
    permissions: me.permissions,
  });
  const log = await ok(admin.api.get("/api/v1/audit-events?q=user, billing"));
  expect(log.data).toMatchObject([{ payload: { roles: BOTH, before: { role: "TENANT_USER" } } }]);

  expect(await ok(admin.api.patch(path, { role: "Billing" }))).toMatchObject({
    roles: ["Billing"],
  });
  expect(await statusOf(member.api.get("/api/v1/files"))).toBe(403);
  expect(await ok(admin.api.patch(path, { roles: [] }))).toMatchObject({ role: null, roles: [] });
});

test("an answer that is edited and sent back changes what was edited", async () => {
  const { admin, path } = await scene();
  const sendBack = async (edit: object) =>
    admin.api.patch(path, { ...(await ok(admin.api.get(path))), ...edit });
  expect((await ok(sendBack({ name: "New" }))).roles).toEqual(BOTH);
  expect((await ok(sendBack({ roles: ["Billing", "Viewer"] }))).roles).toEqual([
    "Billing",
    "Viewer",
  ]);
  expect((await ok(sendBack({ role: "TENANT_USER" }))).roles).toEqual(["TENANT_USER"]);
  expect((await sendBack({ role: "Billing", roles: ["Viewer"] })).body.fields).toHaveProperty(
    "roles",
  );
});

test("an unknown role, another tenant's or the staff's is 400 at the field, and changes nothing", async () => {
  const { admin, path, rolesNow } = await scene();
  const foreign = await newRole(await newTenant(), "Theirs");
  const ofStaff = await ok((await newStaff()).api.post("/api/v2/sys/roles", { name: unique() }));
  const refusal = [400, expect.objectContaining({ fields: { roles: expect.any(String) } })];
  for (const bad of [
    "Nobody's",
    foreign.id,
    "SUPER_ADMIN",
    "SUPPORT",
    ofStaff.name,
    ofStaff.id,
    "",
  ]) {
    const body = { name: "Changed", email: newEmail(), roles: ["Viewer", bad] };
    expect(await outcome(admin.api.patch(path, body))).toEqual(refusal);
    for (const resource of ["users", "invitations"])
      expect(await outcome(admin.api.post(`/api/v1/${resource}`, body))).toEqual(refusal);
  }
  expect(
    await outcome(admin.api.post("/api/v1/invitations", { email: newEmail(), roles: [] })),
  ).toEqual(refusal);
  expect([await rolesNow(), (await ok(admin.api.get("/api/v1/seats"))).used]).toEqual([BOTH, 2]);
});

test("such an id gives nothing even if it is stored", async () => {
  const { member } = await scene();
  const foreign = await newRole(await newTenant(), "Theirs", "data:export");
  await owner`update users set other_role_ids = array(select id from roles where id = ${foreign.id} or for_staff)
    where id = ${member.userId}`;
  expect(await ok(member.api.get("/api/v1/me"))).toMatchObject({ roles: ["TENANT_USER"] });
});

test("an invitation carries them all, and stands only while its sender holds them all", async () => {
  const { admin, billing } = await scene();
  const sender = await newMemberWith(admin, "users:write", "users:read");
  const [email, reader] = [newEmail(), await newRole(admin, "Reader", "users:read")];
  const invite = () =>
    sender.api.post("/api/v1/invitations", { email, roles: ["Reader", "Billing"] });
  const give = (...more: string[]) =>
    ok(admin.api.patch(`/api/v1/users/${sender.userId}`, { roles: [sender.roleId, ...more] }));
  expect(await statusOf(invite())).toBe(403);
  await give(billing.id);
  expect(await ok(invite())).toMatchObject({ role: "Reader", roles: ["Reader", "Billing"] });
  const { token } = await linkTo(email, "join");
  await give();
  expect(await statusOf(acceptInvitation(token))).toBe(400);
  await give(billing.id);
  const { user } = await ok(acceptInvitation(token));
  expect((await ok(admin.api.get(`/api/v1/users/${user.id}`))).roles).toEqual([
    reader.name,
    "Billing",
  ]);
});

test("a role that a member or an invitation has in second place cannot be deleted", async () => {
  const { admin, billing, path } = await scene();
  const remove = () => statusOf(admin.api.delete(`/api/v1/roles/${billing.id}`));
  expect(await remove()).toBe(409);
  await ok(admin.api.patch(path, { role: "TENANT_USER" }));
  const { id } = await ok(
    admin.api.post("/api/v1/invitations", { email: newEmail(), roles: BOTH }),
  );
  expect(await remove()).toBe(409);
  await ok(admin.api.delete(`/api/v1/invitations/${id}`));
  expect(await remove()).toBe(204);
});

test("an admin in second place counts as the last one", async () => {
  const { admin } = await scene();
  const own = `/api/v1/users/${admin.userId}`;
  await ok(admin.api.patch(own, { roles: ["Billing", "TENANT_ADMIN"] }));
  expect(await statusOf(admin.api.patch(own, { role: "Billing" }))).toBe(409);
  await ok(
    admin.api.patch(`/api/v1/users/${(await newMember(admin)).userId}`, {
      roles: ["Viewer", "TENANT_ADMIN"],
    }),
  );
  expect(await statusOf(admin.api.patch(own, { role: "Billing" }))).toBe(200);
});

test("a restore gives back those that are still there, to someone who may grant them", async () => {
  const { admin, billing, path, rolesNow } = await scene();
  const { permissions } = await ok((await newMember(admin)).api.get("/api/v1/me"));
  const lesser = await newMemberWith(admin, "users:write", ...permissions);
  await ok(admin.api.delete(path));
  expect(await statusOf(lesser.api.post(`${path}/restore`))).toBe(403);
  await ok(admin.api.post(`${path}/restore`));
  expect(await rolesNow()).toEqual(BOTH);

  await ok(admin.api.delete(path));
  await ok(admin.api.delete(`/api/v1/roles/${billing.id}`));
  expect((await ok(lesser.api.post(`${path}/restore`))).roles).toEqual(["TENANT_USER"]);
});

test("a move gives the roles that staff name, and brings none along", async () => {
  const [{ admin, member }, to, staff] = [await scene(), await newTenant(), await newStaff()];
  const path = `/api/v2/sys/tenants/${admin.tenantId}/users/${member.userId}/move`;
  expect((await staff.api.post(path, { to: to.slug, roles: BOTH })).body.fields).toHaveProperty(
    "roles",
  );
  const roles = ["Viewer", "TENANT_ADMIN"];
  expect(await ok(staff.api.get(`${path}?to=${to.slug}&roles=${roles}`))).toMatchObject({ roles });
  const { userId } = await ok(staff.api.post(path, { to: to.slug, roles }));
  expect(await ok(to.api.get(`/api/v1/users/${userId}`))).toMatchObject({ roles });
});

test("an archive names the global ones, and its copy has them all, and its own Support", async () => {
  const { admin, member, path } = await scene();
  await newRole(admin, "SUPPORT", "users:read");
  const roles = ["Billing", "TENANT_USER", "SUPPORT"];
  await ok(admin.api.patch(path, { roles }));
  const file = await exportToFile(admin);
  expect(
    rowsIn(await unzip(file), "users").find(({ id }) => id === member.userId).other_role_ids,
  ).toMatch(/^\{roles:TENANT_USER,[\w-]{36}\}$/);
  const { tenantId } = await importArchive(file, unique());
  expect(await ok((await signIn(member.email, tenantId)).api.get("/api/v1/me"))).toMatchObject({
    roles,
  });
});

test("staff make roles of their own, which no tenant's query sees", async () => {
  const [boss, tenant, name] = [await newStaff(), await newTenant(), unique("Desk ")];
  const create = (body: object) => boss.api.post("/api/v2/sys/roles", { name, ...body });
  expect((await create({ permissions: ["users:read"] })).body.fields).toHaveProperty("permissions");
  expect(await statusOf(create({ name: "Support" }))).toBe(409);
  const role = await ok(create({ permissions: ["jobs:write"] }));
  expect(role.isGlobal).toBe(false);

  const colleague = await newStaff("SUPPORT");
  const [account, path] = [`/api/v2/sys/staff/${colleague.userId}`, `/api/v2/sys/roles/${role.id}`];
  const seesJobs = () => statusOf(colleague.api.get("/api/v2/sys/jobs"));
  expect(await seesJobs()).toBe(403);
  expect((await boss.api.patch(account, { roles: ["TENANT_USER"] })).body.fields).toHaveProperty(
    "roles",
  );
  await ok(boss.api.patch(account, { roles: ["SUPPORT", name] }));
  expect([await seesJobs(), await statusOf(boss.api.delete(path))]).toEqual([200, 409]);
  await ok(boss.api.patch(path, { permissions: [] }));
  expect(await seesJobs()).toBe(403);

  const seen = await readAsTenant(tenant, (tx) =>
    tx.execute(sql`select for_staff from roles union select for_staff from permissions`),
  );
  expect([...seen]).toEqual([{ for_staff: false }]);
  expect(await statusOf(tenant.api.get(`/api/v1/roles/${role.id}`))).toBe(404);
  const theirs = await newRole(tenant, name);
  expect(await statusOf(boss.api.patch(`/api/v2/sys/roles/${theirs.id}`, { name: "x" }))).toBe(404);
  const [global] = (await ok(boss.api.get("/api/v2/sys/roles?q=super_admin"))).data;
  expect(await statusOf(boss.api.patch(`/api/v2/sys/roles/${global.id}`, { name: "x" }))).toBe(403);
});

test("staff who manage staff cannot reach past what they hold", async () => {
  const boss = await newStaff();
  const role = await ok(
    boss.api.post("/api/v2/sys/roles", { name: unique(), permissions: ["staff:write"] }),
  );
  const [manager, peer] = [await newStaff(role.id), await newStaff(role.id)];
  const actOn = ({ userId }: { userId: string }) => {
    const path = `/api/v2/sys/staff/${userId}`;
    const { api } = manager;
    return Promise.all(
      [
        api.put(`${path}/lock`, { locked: true }),
        api.post(`${path}/sign-out`),
        api.delete(`${path}/two-factor`),
      ].map(statusOf),
    );
  };
  const pageOf = async (path: string) => (await manager.api.get(path)).body;
  expect(await pageOf("/admin")).toContain("/admin/staff;307");
  expect(await pageOf("/admin/system")).toMatch(/^(?![^]*Lock the system)[^]*Staff sign-in/);
  expect([await actOn(boss), await actOn(peer)]).toEqual([
    [403, 403, 403],
    [200, 204, 204],
  ]);
  expect(
    await statusOf(
      manager.api.patch(`/api/v2/sys/staff/${manager.userId}`, { roles: [role.id, "SUPPORT"] }),
    ),
  ).toBe(403);
  expect(
    await statusOf(
      manager.api.patch(`/api/v2/sys/roles/${role.id}`, {
        permissions: ["staff:write", "system:write"],
      }),
    ),
  ).toBe(403);
});

test("SUPPORT reads and impersonates read-only, and no route that changes anything is open to it", async () => {
  const [support, tenant] = [await newStaff("SUPPORT"), await newTenant()];
  const { paths } = await ok(client().get("/api/openapi.json"));
  const { permissions } = await ok(support.api.get("/api/v1/me"));
  const changing = Object.entries<any>(paths).flatMap(([path, methods]) =>
    Object.entries<any>(methods).flatMap(([method, operation]) =>
      method !== "get" && permissions.includes(operation["x-permission"]) ? path : [],
    ),
  );
  expect([...new Set(changing)]).toEqual(["/api/v2/sys/tenants/{id}/users/{userId}/impersonation"]);

  const path = `/api/v2/sys/tenants/${tenant.tenantId}`;
  await ok(support.api.get(path));
  const start = (write: boolean) =>
    statusOf(
      support.api.post(`${path}/users/${tenant.userId}/impersonation`, {
        reason: "A ticket",
        write,
      }),
    );
  expect([await start(true), await start(false)]).toEqual([403, 201]);
});
