import { expect, onTestFinished, test } from "vitest";
import {
  changeAddress,
  newEmail,
  newMember,
  newStaff,
  newTenant,
  PASSWORD,
  signIn,
  type Tenant,
} from "@/tests/support/accounts";
import { client, ok, outcome, statusOf } from "@/tests/support/api";
import { filesOnDisk } from "@/tests/support/archives";
import { earlier, owner, unique, whileLogIsBroken } from "@/tests/support/database";
import { linkTo, untilQueueIsEmpty } from "@/tests/support/mail";
import {
  download,
  firstWorkspace,
  newWorkspaceMember,
  uploadFile,
} from "@/tests/support/workspaces";
import { beginErasure, eraseTenant } from "./erase-tenant";
import { eraseJob, findErasuresJob } from "./jobs";
import { pruneExpiredJob, prunePlatformJob } from "./prune-job";

const DELETED = [403, { error: "TENANT_DELETED" }];
const inConsole = ({ tenantId }: Tenant) => `/api/v2/sys/tenants/${tenantId}`;
const deleteSelf = ({ api, email }: Tenant) => api.delete(`/api/v1/me?confirm=${email}`);
const restoreBy = (token: unknown) => client().post("/api/v1/auth/restore", { token });

async function letDaysPassSince(table: string, id: string, days: number) {
  await untilQueueIsEmpty();
  await owner`update ${owner(table)} set deleted_at = ${earlier("deleted_at", days * 24)} where id = ${id}`;
}

test("an admin deletes the tenant: access stops at once, and the mailed link undoes it, once", async () => {
  const admin = await newTenant();
  const [member, file] = [await newMember(admin), await uploadFile(admin.api, "kept")];
  const remove = ({ api }: Tenant, confirm: string) =>
    api.delete(`/api/v1/organization?confirm=${confirm}`);
  expect([
    await statusOf(remove(member, admin.slug)),
    await statusOf(remove(admin, "other")),
  ]).toEqual([403, 400]);
  await ok(remove(admin, admin.slug));
  expect(await outcome(member.api.get("/api/v1/me"))).toEqual(DELETED);
  expect(
    await outcome(client().post("/api/v1/auth/token", { email: admin.email, password: PASSWORD })),
  ).toEqual(DELETED);

  const { token } = await linkTo(admin.email, "restore");
  await ok(restoreBy(token));
  expect(await (await download(admin.api, file.id)).text()).toBe("kept");
  await ok((await newStaff()).api.delete(inConsole(admin)));
  expect(await statusOf(restoreBy(token))).toBe(400);
});

test("staff restore a tenant to the status that it had, until its own retention has passed", async () => {
  const [admin, { api }] = [await newTenant(), await newStaff("PRODUCT_ADMIN")];
  const path = inConsole(admin);
  await ok(api.patch(path, { retentionDays: 60 }));
  await ok(api.put(`${path}/status`, { status: "SUSPENDED" }));
  await ok(api.delete(path));
  expect([
    await statusOf(api.delete(path)),
    await statusOf(api.put(`${path}/status`, { status: "ACTIVE" })),
  ]).toEqual([409, 409]);
  await letDaysPassSince("tenants", admin.tenantId, 59);
  await eraseJob.run(null, admin.tenantId);
  await ok(api.post(`${path}/restore`));
  expect(await ok(api.get(path))).toMatchObject({ status: "SUSPENDED", erasesAt: null });

  await ok(api.delete(path));
  await letDaysPassSince("tenants", admin.tenantId, 60);
  expect([404, 409]).toContain(await statusOf(api.post(`${path}/restore`)));
});

test("an erasure that was interrupted cannot be undone, and is finished by the next run", async () => {
  const [admin, { api }] = [await newTenant(), await newStaff()];
  await uploadFile(admin.api, "gone");
  await owner`insert into workspaces (tenant_id, name) select ${admin.tenantId}, n from generate_series(1, 12000) n`;
  await ok(api.delete(inConsole(admin)));
  await letDaysPassSince("tenants", admin.tenantId, 30);
  const left = async () =>
    (await owner`select from workspaces where tenant_id = ${admin.tenantId}`).length;

  await beginErasure(admin.tenantId);
  const steps = eraseTenant(admin.tenantId);
  while ((await left()) >= 12000) await steps.next();
  await owner`update tenants set retention_days = 3650 where id = ${admin.tenantId}`;
  expect([404, 409]).toContain(await statusOf(api.post(`${inConsole(admin)}/restore`)));

  await findErasuresJob.run(null, null);
  await expect.poll(() => statusOf(api.get(inConsole(admin)))).toBe(404);
  expect([await left(), filesOnDisk(admin)]).toEqual([0, []]);
  const log =
    await owner`select action from staff_audit_events where resource_id = ${admin.tenantId} order by id`;
  expect(log.map(({ action }) => action)).toEqual(["tenant_deleted", "erase"]);
});

test("a user deletes their account, and an admin brings back all but its sessions", async () => {
  const admin = await newTenant();
  const workspaceId = await firstWorkspace(admin);
  const member = await newWorkspaceMember(admin, workspaceId, "owner");
  const file = await uploadFile(member.api, "mine");
  expect(await whileLogIsBroken(() => statusOf(deleteSelf(member)))).toBe(500);
  await ok(deleteSelf(member));
  expect(await statusOf(member.api.get("/api/v1/me"))).toBe(401);
  expect((await ok(admin.api.get(`/api/v1/workspaces/${workspaceId}/members`))).data).toMatchObject(
    [{ id: admin.userId, role: "owner" }],
  );
  expect((await ok(admin.api.get("/api/v1/users/deleted"))).data).toMatchObject([
    { email: member.email },
  ]);

  const restore = () => admin.api.post(`/api/v1/users/${member.userId}/restore`);
  await owner`update licenses set max_users = 1 where tenant_id = ${admin.tenantId}`;
  expect(await outcome(restore())).toEqual([403, { error: "LICENSE_USER_LIMIT_REACHED" }]);
  await owner`update licenses set max_users = 2 where tenant_id = ${admin.tenantId}`;
  expect(await ok(restore())).toMatchObject({ role: "TENANT_USER" });
  expect(await statusOf(member.api.get("/api/v1/me"))).toBe(401);
  const { api } = await signIn(member.email);
  expect(await (await download(api, file.id)).text()).toBe("mine");
  expect((await ok(api.get(`/api/v1/workspaces/${workspaceId}`))).role).toBe("owner");
});

test("after retention the log still tells what happened, in order, and not to whom", async () => {
  const admin = await newTenant();
  const member = await newMember(admin);
  await ok(deleteSelf(member));
  await letDaysPassSince("users", member.userId, 30);
  expect(await statusOf(admin.api.post(`/api/v1/users/${member.userId}/restore`))).toBe(404);
  await eraseJob.run(null, admin.tenantId);
  const { data } = await ok(admin.api.get(`/api/v1/audit-events?resourceId=${member.userId}`));
  expect(data.map(({ action, actorEmail, payload }: any) => [action, actorEmail, payload])).toEqual(
    [
      ["erase", null, {}],
      ["user_deleted", null, {}],
    ],
  );
});

test("erasure matches an address only for the time in which the account held it", async () => {
  const admin = await newTenant();
  const [leaver, asked, former, later] = [
    await newMember(admin),
    await newMember(admin),
    await newMember(admin),
    await newMember(admin),
  ];
  const mention = (email: string, name: string) =>
    ok(admin.api.post("/api/v1/roles", { name, description: email, permissions: [] }));
  await mention(asked.email, "Only asked for, or linked");
  await mention(former.email, "Before it was theirs");
  await mention(leaver.email, "Their first");
  await changeAddress(former, newEmail());
  await changeAddress(leaver, former.email);
  await mention(former.email, "Their second");
  await changeAddress(later, leaver.email);
  await mention(leaver.email, "After it was theirs");
  await ok(leaver.api.post("/api/v1/me/email", { email: asked.email }));
  await owner`insert into audit_events (tenant_id, actor_kind, actor_id, target_user_id, action, resource, payload)
    values (${admin.tenantId}, 'user', ${leaver.userId}, ${leaver.userId}, 'create', 'oauth-links', jsonb_build_object('email', ${asked.email}::text))`;

  await ok(deleteSelf({ ...leaver, email: former.email }));
  await owner`update tenants set retention_days = 0 where id = ${admin.tenantId}`;
  await eraseJob.run(null, admin.tenantId);
  const { data } = await ok(admin.api.get("/api/v1/audit-events?resource=roles"));
  expect(data.reverse().map(({ payload }: any) => payload.name)).toEqual([
    "Only asked for, or linked",
    "Before it was theirs",
    undefined,
    undefined,
    "After it was theirs",
  ]);
});

test("a user whom the tenant's own records must name is left blank, and the records stay", async () => {
  const admin = await newTenant();
  const { userId } = await newMember(admin);
  await owner.unsafe(`create table signed (tenant_id uuid, signer uuid not null, foreign key (tenant_id, signer) references users (tenant_id, id));
    insert into signed values ('${admin.tenantId}', '${userId}')`);
  onTestFinished(async () => void (await owner`drop table signed`));
  await ok(admin.api.delete(`/api/v1/users/${userId}`));
  await letDaysPassSince("users", userId, 30);
  await eraseJob.run(null, admin.tenantId);
  expect(await owner`select name, email from users where id = ${userId}`).toEqual([
    { name: "Deleted user", email: `${userId}@erased.invalid` },
  ]);
  expect(await owner`select from passwords where user_id = ${userId}`).toHaveLength(0);
});

test("the last admin of a team cannot go, and someone alone takes the tenant along", async () => {
  const [admin, alone] = [await newTenant(), await newTenant()];
  await newMember(admin);
  expect(await statusOf(deleteSelf(admin))).toBe(409);
  await ok(deleteSelf(alone));
  expect(await outcome(alone.api.get("/api/v1/me"))).toEqual(DELETED);
});

test("what has expired is pruned, for a tenant's users and for staff, and nothing else", async () => {
  const [admin, other, staff] = [await newTenant(), await newTenant(), await newStaff()];
  const ages = owner`unnest(array[-1, 1]) days`;
  const ago = owner`now() - make_interval(days => days)`;
  const mark = unique("aged");
  for (const { tenantId, userId } of [admin, other, staff]) {
    const keys = owner`${tenantId}::uuid, ${userId}::uuid, ${ago}, ${mark} || days`;
    await owner`insert into sessions (tenant_id, user_id, expires_at, user_agent) select ${keys} from ${ages}`;
    await owner`insert into mailed_tokens (tenant_id, user_id, expires_at, hash, purpose) select ${keys}, 'magic-link' from ${ages}`;
    if (tenantId)
      await owner`insert into shared_row_links (tenant_id, maker_id, expires_at, token_hash, share, row_id)
        select ${keys}, 'any', gen_random_uuid() from ${ages}`;
  }
  await owner`insert into rate_limits select ${mark} || days, 1, extract(epoch from ${ago}) * 1000 from ${ages}`;
  const left = async (table: string, column: string, where = owner`true`) => {
    const rows =
      await owner`select ${owner(column)} from ${owner(table)} where ${owner(column)} ^@ ${mark} and ${where}`.values();
    return rows.map(([name]) => Number(name.slice(mark.length))).sort();
  };

  await pruneExpiredJob.run(null, admin.tenantId);
  await prunePlatformJob.run(null, null);
  for (const { userId } of [admin, staff]) {
    const theirs = owner`user_id = ${userId}`;
    expect(await left("sessions", "user_agent", theirs)).toEqual([-1]);
    expect(await left("mailed_tokens", "hash", theirs)).toEqual([-1]);
  }
  expect(await left("shared_row_links", "token_hash", owner`maker_id = ${admin.userId}`)).toEqual([
    -1,
  ]);
  expect(await left("sessions", "user_agent", owner`user_id = ${other.userId}`)).toEqual([-1, 1]);
  expect(await left("rate_limits", "key")).toEqual([-1]);
});

test("when the admin whom staff write to is erased, another takes that place", async () => {
  const founder = await newTenant();
  const heir = await newMember(founder, "TENANT_ADMIN");
  await owner`update tenants set retention_days = 0 where id = ${founder.tenantId}`;
  await ok(deleteSelf(founder));
  await eraseJob.run(null, founder.tenantId);
  expect([
    ...(await owner`select admin_email from tenants where id = ${founder.tenantId}`),
  ]).toEqual([{ admin_email: heir.email }]);
});
