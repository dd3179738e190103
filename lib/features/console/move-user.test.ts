import { TOTP } from "otpauth";
import { expect, test } from "vitest";
import { newMember, newStaff, newTenant, PASSWORD, type Tenant } from "@/tests/support/accounts";
import { client, ok, outcome, statusOf } from "@/tests/support/api";
import { filesOnDisk } from "@/tests/support/archives";
import { owner } from "@/tests/support/database";
import { mailsTo, untilQueueIsEmpty } from "@/tests/support/mail";
import {
  announce,
  download,
  firstWorkspace,
  newWorkspaceMember,
  uploadFile,
} from "@/tests/support/workspaces";

const pathOf = ({ tenantId, userId }: Tenant) =>
  `/api/v2/sys/tenants/${tenantId}/users/${userId}/move`;

test("a user moves with their credentials and personal files, as the preview says, and old sign-ins end", async () => {
  const [from, to, { api }] = [
    await newTenant(),
    await newTenant(),
    await newStaff("PRODUCT_ADMIN"),
  ];
  const workspaceId = await firstWorkspace(from);
  const user = await newWorkspaceMember(from, workspaceId, "owner");
  await uploadFile(user.api, "mine");
  const shared = await uploadFile(user.api, "ours", { workspaceId });
  await ok(announce(user.api, 9));
  const totp = new TOTP({ secret: (await ok(user.api.post("/api/v1/two-factor"))).secret });
  await owner`update authenticators set confirmed_at = now() where user_id = ${user.userId}`;
  const pat = await ok(user.api.post("/api/v1/tokens", { name: "T", scopes: ["read:me"] }));

  expect(await ok(api.get(`${pathOf(user)}?to=${to.slug}`))).toMatchObject({
    to: { id: to.tenantId },
    moves: { passwords: 1, authenticators: 1 },
    bytes: 4,
    ends: { sessions: 1, tokens: 1 },
    stays: { files: 1, workspace_members: 1 },
    obstacles: [],
  });
  expect(await statusOf(user.api.get("/api/v1/me"))).toBe(200);
  const moved = await ok(api.post(pathOf(user), { to: to.slug, role: "Viewer" }));
  for (const token of [user.token, pat.token])
    expect(await statusOf(client({ authorization: `Bearer ${token}` }).get("/api/v1/me"))).toBe(
      401,
    );

  const signIn = (more: object) =>
    client().post("/api/v1/auth/token", { email: user.email, password: PASSWORD, ...more });
  expect(await outcome(signIn({ tenant: from.slug }))).toEqual([
    401,
    { error: "invalid credentials" },
  ]);
  expect((await signIn({})).body.error).toBe("code required");
  const there = client({
    authorization: `Bearer ${(await ok(signIn({ code: totp.generate() }))).token}`,
  });
  expect(await ok(there.get("/api/v1/me"))).toMatchObject({
    user: { id: moved.userId },
    tenant: { id: to.tenantId },
    role: "Viewer",
  });
  const files = (await ok(there.get("/api/v1/files"))).data;
  expect([files.length, await (await download(there, files[0].id)).text()]).toEqual([1, "mine"]);
  await expect.poll(() => filesOnDisk(from)).toEqual([`${workspaceId}/files/${shared.id}`]);
  expect((await ok(from.api.get(`/api/v1/workspaces/${workspaceId}`))).role).toBe("owner");
  expect(await statusOf(from.api.post(`/api/v1/users/${user.userId}/restore`))).toBe(404);
});

test("the new tenant's log names the role, and each of its admins is mailed", async () => {
  const [user, to, staff] = [
    await newMember(await newTenant()),
    await newTenant(),
    await newStaff(),
  ];
  const [second, member] = [await newMember(to, "TENANT_ADMIN"), await newMember(to)];
  await ok(staff.api.post(pathOf(user), { to: to.slug, role: "TENANT_ADMIN" }));
  expect((await ok(to.api.get("/api/v1/audit-events?action=move_in"))).data).toMatchObject([
    { actorEmail: staff.email, payload: { email: user.email, role: "TENANT_ADMIN" } },
  ]);
  const news = `${staff.email} of our staff has added ${user.email}, as Tenant admin`;
  const isTold = async ({ email }: Tenant) =>
    (await mailsTo(email)).some(({ text }) => text?.replace(/\s+/g, " ").includes(news));
  await untilQueueIsEmpty();
  expect(await Promise.all([to, second, member, user].map(isTold))).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test.each<[string, (user: Tenant, to: Tenant) => PromiseLike<unknown>, number, string]>([
  [
    "no seat",
    (_, to) => owner`update licenses set max_users = 1 where tenant_id = ${to.tenantId}`,
    403,
    "no seat left",
  ],
  [
    "a clash of addresses",
    (user, to) => newMember(to, "TENANT_USER", user.email),
    409,
    "has an account",
  ],
  [
    "the last admin",
    (user) =>
      owner`update users set status = 'INACTIVE' where tenant_id = ${user.tenantId} and id <> ${user.userId}`,
    409,
    "last admin",
  ],
  [
    "a full quota",
    (_, to) => owner`update tenants set quotas = '{"storageBytes": 5}' where id = ${to.tenantId}`,
    413,
    "too little storage",
  ],
])(
  "%s shows in the preview, and stops the move with nothing changed",
  async (_, arrange, status, obstacle) => {
    const [user, to, { api }] = [
      await newMember(await newTenant(), "TENANT_ADMIN"),
      await newTenant(),
      await newStaff(),
    ];
    for (const text of ["one", "two"]) await uploadFile(user.api, text);
    await arrange(user, to);
    expect((await ok(api.get(`${pathOf(user)}?to=${to.tenantId}`))).obstacles).toEqual([
      expect.stringContaining(obstacle),
    ]);
    expect(await statusOf(api.post(pathOf(user), { to: to.tenantId }))).toBe(status);
    expect([(await ok(user.api.get("/api/v1/files"))).data.length, filesOnDisk(to)]).toEqual([
      2,
      [],
    ]);
  },
);

test("parallel moves take the last seat once, and none gives a staff role", async () => {
  const [from, to, { api }] = [await newTenant(), await newTenant(), await newStaff()];
  const users = [await newMember(from), await newMember(from), await newMember(from)];
  expect(await statusOf(api.post(pathOf(users[0]), { to: to.slug, role: "SUPER_ADMIN" }))).toBe(
    400,
  );
  await owner`update licenses set max_users = 2 where tenant_id = ${to.tenantId}`;
  const statuses = await Promise.all(
    users.map((user) => statusOf(api.post(pathOf(user), { to: to.slug }))),
  );
  expect(statuses.sort()).toEqual([200, 403, 403]);
});
