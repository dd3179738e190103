import { expect, test } from "vitest";
import { withCustodianTx } from "@/lib/db/privileged";
import {
  acceptInvitation,
  ageSessions,
  newEmail,
  newMember,
  newMemberWith,
  newServiceToken,
  newStaff,
  newTenant,
  signIn,
  withScopes,
} from "@/tests/support/accounts";
import { client, ok, outcome, statusOf, type Client } from "@/tests/support/api";
import { exportToFile, unzip } from "@/tests/support/archives";
import { owner, unique } from "@/tests/support/database";
import { linkTo } from "@/tests/support/mail";
import { uploadFile } from "@/tests/support/workspaces";
import { importArchive } from "../archives/import";
import { eraseJob } from "../deletion/jobs";
import { renameClashes } from "../roles/clashes";

const PATH = "/api/v1/service-tokens";
const withSecret = ({ token }: { token: string }) => client({ authorization: `Bearer ${token}` });
const reads = (api: Client) => statusOf(api.get("/api/v1/users"));

async function eraseLeavers(tenantId: string) {
  await owner`update tenants set retention_days = 0 where id = ${tenantId}`;
  await eraseJob.run(null, tenantId);
}

test("it is the tenant's: no member, no seat, and it outlives its maker's rights, removal and erasure", async () => {
  const [admin, staff] = [await newTenant(), await newStaff()];
  const maker = await newMember(admin, "TENANT_ADMIN");
  await owner`update licenses set max_users = 2 where tenant_id = ${admin.tenantId}`;
  const { api, id, token, expiresAt } = await newServiceToken(maker, "read:users", "read:me");
  expect([token.slice(0, 7), expiresAt]).toEqual(["bh_svc_", null]);
  expect((await ok(api.get("/api/v1/users"))).data).toHaveLength(2);
  expect((await ok(admin.api.get("/api/v1/seats"))).used).toBe(2);
  expect((await ok(staff.api.get(`/api/v2/sys/tenants?q=${admin.slug}`))).data[0].userCount).toBe(
    2,
  );
  expect(await statusOf(admin.api.patch(`/api/v1/users/${id}`, { status: "ACTIVE" }))).toBe(404);
  const impersonation = `/api/v2/sys/tenants/${admin.tenantId}/users/${id}/impersonation`;
  expect(await statusOf(staff.api.post(impersonation, { reason: "x" }))).toBe(404);

  await ok(admin.api.patch("/api/v1/settings", { requireTwoFactor: true }));
  expect(await reads(api)).toBe(200);
  await owner`update tenants set require_two_factor = false where id = ${admin.tenantId}`;
  await ok(admin.api.delete(`/api/v1/users/${maker.userId}`));
  await eraseLeavers(admin.tenantId);
  expect(await ok(api.get("/api/v1/me"))).toMatchObject({
    user: { id, name: "Nightly sync" },
    roles: [],
  });
  expect((await ok(admin.api.get(PATH))).data).toMatchObject([
    { id, createdBy: null, lastUsedAt: expect.any(String) },
  ]);
});

test("it has its maker's rights as they were, within its scopes, in its own tenant", async () => {
  const [admin, other] = [await newTenant(), await newTenant()];
  const maker = await newMemberWith(admin, "users:write", "users:read");
  const { api, path, token } = await newServiceToken(
    maker,
    "admin:users",
    "read:audit-events",
    "admin:service-tokens",
    "write:tokens",
    "write:me",
  );
  await ok(admin.api.patch(`/api/v1/users/${maker.userId}`, { role: "TENANT_ADMIN" }));
  expect(await reads(api)).toBe(200);
  for (const refused of [
    api.get("/api/v1/audit-events"),
    api.get("/api/v1/roles"),
    api.post("/api/v1/users", { email: newEmail(), name: "x", role: "TENANT_ADMIN" }),
    api.post(PATH, { name: "x", scopes: ["read:users"] }),
    api.post(`${path}/rotate`),
    api.post("/api/v1/tokens", { name: "x", scopes: ["write:me"] }),
    api.patch("/api/v1/me", { name: "Someone else" }),
    api.get("/api/v2/sys/tenants"),
  ])
    expect(await statusOf(refused)).toBe(403);
  expect(await statusOf(api.get(`/api/v2/${other.slug}/users`))).toBe(404);
  expect(await statusOf(other.api.delete(`${PATH}/${path.split("/").at(-1)}`))).toBe(404);
  for (const forged of [token.replace("bh_svc_", "bh_pat_"), `${token.slice(0, -8)}AAAAAAAA`])
    expect(await reads(withSecret({ token: forged }))).toBe(401);

  await owner`update tenants set status = 'SUSPENDED' where id = ${admin.tenantId}`;
  expect(await outcome(api.get("/api/v1/users"))).toEqual([403, { error: "TENANT_SUSPENDED" }]);
});

test("only a person who has just signed in, as themselves, gets a secret, and none with more than they hold", async () => {
  const [admin, staff] = [await newTenant(), await newStaff()];
  const body = { name: "x", scopes: ["read:users"] };
  const { path } = await newServiceToken(admin, "read:users");
  const acting = await ok(
    staff.api.post(`/api/v2/sys/tenants/${admin.tenantId}/users/${admin.userId}/impersonation`, {
      reason: "x",
      write: true,
    }),
  );
  const old = await newMember(admin, "TENANT_ADMIN");
  await ageSessions(old, "2 hours");
  for (const api of [
    withSecret(acting),
    await withScopes(admin, "admin:service-tokens"),
    old.api,
    (await newMember(admin)).api,
  ])
    expect([
      await statusOf(api.post(PATH, body)),
      await statusOf(api.post(`${path}/rotate`)),
    ]).toEqual([403, 403]);
  const lesser = await newMemberWith(admin, "users:write");
  expect([
    await statusOf(lesser.api.post(PATH, body)),
    await statusOf(lesser.api.post(`${path}/rotate`)),
  ]).toEqual([201, 403]);
  expect(await statusOf(lesser.api.delete(path))).toBe(403);
  expect((await (await newTenant({ verified: false })).api.post(PATH, body)).body.error).toBe(
    "EMAIL_NOT_VERIFIED",
  );
});

test("a rotation keeps the old secret for its overlap, and revoking or expiry ends both", async () => {
  const admin = await newTenant();
  const first = await newServiceToken(admin, "read:users");
  const rotate = async (body = {}) =>
    withSecret(await ok(admin.api.post(`${first.path}/rotate`, body)));
  const second = await rotate();
  expect([await reads(first.api), await reads(second)]).toEqual([200, 200]);
  await owner`update service_tokens set old_token_until = now() where id = ${first.id}`;
  expect([await reads(first.api), await reads(second)]).toEqual([401, 200]);
  const third = await rotate({ overlapHours: 0, expiresInDays: 1 });
  expect([await reads(second), await reads(third)]).toEqual([401, 200]);

  await owner`update service_tokens set expires_at = now() where id = ${first.id}`;
  expect(await reads(third)).toBe(401);
  expect((await admin.api.post(`${first.path}/rotate`)).body.fields).toHaveProperty(
    "expiresInDays",
  );
  const fourth = await rotate({ expiresInDays: null });
  expect([await reads(third), await reads(fourth)]).toEqual([401, 200]);
  const fifth = await rotate();
  await ok(admin.api.delete(first.path));
  expect([await reads(fourth), await reads(fifth)]).toEqual([401, 401]);
});

test("it is an actor of its own, also after it is gone, and what it owned finds an heir", async () => {
  const admin = await newTenant();
  const { api, id, path } = await newServiceToken(admin, "write:workspaces", "write:files");
  expect((await ok(api.get("/api/v1/workspaces"))).data).toEqual([]);
  const [general] = (await ok(admin.api.get("/api/v1/workspaces"))).data;
  await ok(
    admin.api.post(`/api/v1/workspaces/${general.id}/members`, { userId: id, role: "viewer" }),
  );
  const own = await ok(api.post("/api/v1/workspaces", { name: "Imports" }));
  expect((await ok(api.get("/api/v1/workspaces"))).data).toHaveLength(2);
  await uploadFile(api, "content");

  await ok(admin.api.delete(path));
  expect(await ok(admin.api.get(`/api/v1/workspaces/${own.id}`))).toMatchObject({ role: "owner" });
  expect((await ok(admin.api.get("/api/v1/users/deleted"))).data).toEqual([]);
  await eraseLeavers(admin.tenantId);
  expect([
    ...(await owner`select from files where owner_id = ${id} union all select from users where id = ${id}`),
  ]).toEqual([]);
  const log = await ok(
    admin.api.get("/api/v1/audit-events?resource=workspaces&q=nightly sync (service"),
  );
  expect(log.data).toMatchObject([
    {
      action: "create",
      actorKind: "service",
      actorId: id,
      actorName: "Nightly sync",
      actorEmail: null,
    },
  ]);
});

test("the log keeps its values after it is erased", async () => {
  const [admin, email] = [await newTenant(), newEmail()];
  const { api, id, path } = await newServiceToken(admin, "admin:users");
  await ok(api.post("/api/v1/users", { email, name: "Added" }));
  await ok(admin.api.delete(path));
  await eraseLeavers(admin.tenantId);
  expect((await ok(admin.api.get(`/api/v1/audit-events?actorId=${id}`))).data).toMatchObject([
    { payload: { email } },
  ]);
});

test("a permission of the tenant's own leaves it when deleted, and opens nothing when the catalogue takes its name", async () => {
  const admin = await newTenant();
  const [doomed] = await Promise.all(
    ["a:read", "b:read"].map((name) => ok(admin.api.post("/api/v1/permissions", { name }))),
  );
  const { api, id } = await newServiceToken(
    await newMemberWith(admin, "users:write", "a:read", "b:read"),
    "read:audit-events",
  );
  await ok(admin.api.delete(`/api/v1/permissions/${doomed.id}`));
  await owner`update permissions set name = 'audit:read' where tenant_id = ${admin.tenantId} and name = 'b:read'`;
  await owner`update service_tokens set permissions = array_replace(permissions, 'b:read', 'audit:read') where id = ${id}`;
  await withCustodianTx(admin.tenantId, (tx) => tx.execute(renameClashes()));
  expect((await ok(admin.api.get(PATH))).data[0].permissions).toEqual([
    "users:write",
    "custom:audit:read",
  ]);
  expect(await statusOf(api.get("/api/v1/audit-events"))).toBe(403);
});

test("its invitations stand for as long as it does", async () => {
  const admin = await newTenant();
  const { api, path } = await newServiceToken(admin, "admin:invitations");
  const tokens = [];
  for (const email of [newEmail(), newEmail()]) {
    await ok(api.post("/api/v1/invitations", { email }));
    tokens.push((await linkTo(email, "join")).token);
  }
  expect(await statusOf(acceptInvitation(tokens[0]))).toBe(201);
  await ok(admin.api.delete(path));
  expect(await statusOf(acceptInvitation(tokens[1]))).toBe(400);
});

test("an archive has it without its secret, and a rotation brings the copy to life", async () => {
  const admin = await newTenant();
  const { id } = await newServiceToken(admin, "read:users");
  const [file, [{ hash }]] = [
    await exportToFile(admin),
    await owner`select hash from service_tokens where id = ${id}`,
  ];
  expect(JSON.stringify(await unzip(file))).not.toContain(hash);
  const { tenantId } = await importArchive(file, unique());
  const { api } = await signIn(admin.email, tenantId);
  const [copy] = (await ok(api.get(PATH))).data;
  expect(copy).toMatchObject({ name: "Nightly sync", id: expect.not.stringMatching(id) });
  expect(await reads(withSecret(await ok(api.post(`${PATH}/${copy.id}/rotate`))))).toBe(200);
});

test("the platform's answers the access and limit routes, enters no tenant, and is named in a tenant's log", async () => {
  const [boss, maker, tenant] = [await newStaff(), await newStaff(), await newTenant()];
  const { api, id, path } = await newServiceToken(
    maker,
    "read:access",
    "read:license",
    "read:tenants",
  );
  await ok(boss.api.delete(`/api/v2/sys/staff/${maker.userId}`));
  const asked = `tenantId=${tenant.tenantId}`;
  expect(await ok(api.get(`/api/v2/sys/access?${asked}&service=projects`))).toEqual({
    allowed: true,
  });
  expect(await ok(api.get(`/api/v2/sys/license/limit?${asked}`))).toEqual({ maxUsers: 5 });
  expect(await statusOf(api.get("/api/v2/sys/staff"))).toBe(403);
  expect(await statusOf(api.get(`/api/v2/${tenant.slug}/users`))).toBe(404);

  await ok(api.get(`/api/v2/sys/tenants/${tenant.tenantId}`));
  expect((await ok(tenant.api.get("/api/v1/audit-events?actorKind=staff"))).data).toMatchObject([
    { action: "read_admin", actorKind: "staff_service", actorId: id },
  ]);
  expect((await ok(tenant.api.get(PATH))).data).toEqual([]);
  const theirs = await newServiceToken(tenant, "read:users");
  expect(await statusOf(boss.api.delete(`/api/v2/sys/service-tokens/${theirs.id}`))).toBe(404);
  await ok(boss.api.delete(path));
  expect(await statusOf(api.get(`/api/v2/sys/license/limit?${asked}`))).toBe(401);
});
