import { expect, onTestFinished, test } from "vitest";
import { newTenantToken } from "@/lib/auth/tenant-token";
import { NIL_UUID } from "@/lib/uuid";
import {
  issueLicense,
  letDaysPass,
  newServiceToken,
  newStaff,
  newTenant,
} from "@/tests/support/accounts";
import { newClientAddress, ok, outcome, statusOf } from "@/tests/support/api";
import { exportToFile, unzip } from "@/tests/support/archives";
import { owner, unique } from "@/tests/support/database";
import { NOT_FOUND, projectLinks as links, sharedProject } from "@/tests/support/shares";
import { importArchive } from "../archives/import";
import { eraseJob } from "../deletion/jobs";

type Scene = Awaited<ReturnType<typeof sharedProject>>;

const stored = ({ tenantId }: { tenantId: string }) =>
  owner`select * from shared_row_links where tenant_id = ${tenantId}`;
const ofMaker = ({ maker }: Scene) => `/api/v2/sys/tenants/${maker.tenantId}/users/${maker.userId}`;
const changeMaker =
  (change: object) =>
  ({ admin, maker }: Scene) =>
    ok(admin.api.patch(`/api/v1/users/${maker.userId}`, change));

const OBSTACLES: Record<string, (scene: Scene) => PromiseLike<unknown>> = {
  "it has expired": ({ id }) =>
    owner`update shared_row_links set expires_at = now() where row_id = ${id}`,
  "a colleague has ended it": ({ admin, id }) => ok(links.end(admin, id)),
  "its row is deleted": ({ admin, id }) => ok(admin.api.delete(`/api/v1/projects/${id}`)),
  "its maker has lost the permission": changeMaker({ role: "Viewer" }),
  "its maker is deactivated": changeMaker({ status: "INACTIVE" }),
  "its maker is removed": ({ admin, maker }) =>
    ok(admin.api.delete(`/api/v1/users/${maker.userId}`)),
  "its maker only views the workspace": ({ admin, maker, workspaceId }) =>
    ok(
      admin.api.patch(`/api/v1/workspaces/${workspaceId}/members/${maker.userId}`, {
        role: "viewer",
      }),
    ),
  "its maker is locked": async (scene) =>
    ok((await newStaff()).api.put(`${ofMaker(scene)}/lock`, { locked: true })),
  "its maker has moved": async (scene) =>
    ok((await newStaff()).api.post(`${ofMaker(scene)}/move`, { to: (await newTenant()).slug })),
  "the tenant is suspended": ({ admin }) =>
    owner`update tenants set status = 'SUSPENDED' where id = ${admin.tenantId}`,
  "the tenant is deleted": ({ admin }) =>
    ok(admin.api.delete(`/api/v1/organization?confirm=${admin.slug}`)),
  "the licence has ended": ({ admin }) => letDaysPass(admin, 15),
  "the licence lacks the service": async ({ admin }) =>
    issueLicense(await newStaff(), admin, { services: ["files"] }),
  "the system is locked": () => {
    onTestFinished(async () => void (await owner`delete from system_lock`));
    return owner`insert into system_lock (message) values ('Closed')`;
  },
};

test.each(Object.entries(OBSTACLES))("a link is not found once %s", async (_, raise) => {
  const scene = await sharedProject();
  expect(await statusOf(links.view(scene.token))).toBe(200);
  await raise(scene);
  expect(await outcome(links.view(scene.token))).toEqual(NOT_FOUND);
});

test("nor is a token that is made up, broken or missing", async () => {
  const { admin, token } = await sharedProject();
  const madeUp = [admin, { tenantId: NIL_UUID }].map((it) => newTenantToken("link", it).token);
  for (const wrong of [...madeUp, token.slice(0, -1), ""])
    expect(await outcome(links.view(wrong))).toEqual(NOT_FOUND);
  expect(await statusOf(links.view(token))).toBe(200);
});

test("one that a service token has made lasts as long as that token", async () => {
  const { admin, workspaceId, id } = await sharedProject();
  const maker = await newServiceToken(admin, "write:projects");
  await ok(
    admin.api.post(`/api/v1/workspaces/${workspaceId}/members`, {
      userId: maker.id,
      role: "member",
    }),
  );
  const token = await links.link(maker, id);
  expect(await statusOf(links.view(token))).toBe(200);
  await owner`update service_tokens set expires_at = now() where id = ${maker.id}`;
  expect(await outcome(links.view(token))).toEqual(NOT_FOUND);
});

test("it works again when a suspension is lifted, and outlasts its maker's sessions", async () => {
  const scene = await sharedProject();
  await ok((await newStaff()).api.post(`${ofMaker(scene)}/sign-out`));
  const statuses = [];
  for (const status of ["SUSPENDED", "ACTIVE"]) {
    await owner`update tenants set status = ${status} where id = ${scene.admin.tenantId}`;
    statuses.push(await statusOf(links.view(scene.token)));
  }
  expect(statuses).toEqual([404, 200]);
});

test("making and ending are audited, and the token is kept nowhere", async () => {
  const { admin, maker, id, token } = await sharedProject();
  const listed = await ok(links.list(admin, id));
  const kept = [listed, await stored(admin)];
  await ok(links.end(admin, id));
  const log = await ok(admin.api.get(`/api/v1/audit-events?resourceId=${id}`));
  expect(log.data).toMatchObject([
    { action: "unshare", actorEmail: admin.email, payload: { count: 1 } },
    { action: "share", actorEmail: maker.email, payload: { linkId: listed.data[0].id } },
    { action: "create" },
  ]);
  expect(JSON.stringify([kept, log])).not.toContain(token.slice(-30));
  expect((await ok(links.list(admin, id))).data).toEqual([]);
});

test("it lasts 30 days or as asked, and the next link sweeps those that have expired", async () => {
  const { admin, id } = await sharedProject();
  const daysOf = async (body?: object) =>
    Math.round(
      (Date.parse((await ok(links.create(admin, id, body))).expiresAt) - Date.now()) / 864e5,
    );
  await owner`update shared_row_links set expires_at = now() where row_id = ${id}`;
  expect([await daysOf(), await daysOf({ expiresInDays: 365 })]).toEqual([30, 365]);
  expect(await stored(admin)).toHaveLength(2);
  for (const expiresInDays of [0, 366, 1.5])
    expect(await statusOf(links.create(admin, id, { expiresInDays }))).toBe(400);
});

test("a row has 100 links at most", async () => {
  const { admin, id } = await sharedProject();
  for (let count = 1; count < 100; count++) await links.link(admin, id);
  expect(await statusOf(links.create(admin, id))).toBe(409);
});

test("an impersonator ends links, and makes none", async () => {
  const scene = await sharedProject();
  const order = { reason: "Support", write: true };
  const actor = await ok((await newStaff()).api.post(`${ofMaker(scene)}/impersonation`, order));
  expect(await outcome(links.create(actor, scene.id))).toEqual([
    403,
    { error: "IMPERSONATION_CANNOT_CHANGE_ACCOUNT" },
  ]);
  expect(await statusOf(links.end(actor, scene.id))).toBe(204);
});

test("no archive carries a link, and erasing its maker erases it", async () => {
  const { admin, maker, id, token } = await sharedProject();
  const file = await exportToFile(admin);
  expect(Object.keys(await unzip(file))).not.toContain("tables/shared_row_links.jsonl");
  expect(await stored(await importArchive(file, unique()))).toHaveLength(0);
  expect(await statusOf(links.view(token))).toBe(200);

  await links.link(admin, id);
  await ok(admin.api.delete(`/api/v1/users/${maker.userId}`));
  await owner`update tenants set retention_days = 0 where id = ${admin.tenantId}`;
  await eraseJob.run(null, admin.tenantId);
  expect((await stored(admin)).map((link) => link.maker_id)).toEqual([admin.userId]);
});

test("a client that asks too often is refused, and others are not", async () => {
  const { token } = await sharedProject();
  const eager = { "x-forwarded-for": newClientAddress() };
  for (let count = 0; count < 600; count++) await links.view("wrong", eager);
  expect([await statusOf(links.view(token, eager)), await statusOf(links.view(token))]).toEqual([
    429, 200,
  ]);
});
