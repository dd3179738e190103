import { randomUUID } from "node:crypto";
import fs from "node:fs";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { withBinding } from "@/lib/binding/bind";
import { store } from "@/lib/storage/objects";
import { PLATFORM } from "@/lib/storage/store";
import {
  ageSessions,
  browserOf,
  newStaff,
  newTenant,
  PASSWORD,
  withScopes,
  type Staff,
  type Tenant,
} from "@/tests/support/accounts";
import { client, ok, outcome, statusOf } from "@/tests/support/api";
import { filesOnDisk, forge, IMPORTS, unzip, uploadArchive } from "@/tests/support/archives";
import { connect, earlier, owner, unique } from "@/tests/support/database";
import { sendBytes, uploadFile } from "@/tests/support/workspaces";
import { exportArchive } from "../archives/export";
import { SYSTEM_ACTOR } from "../audit/record";
import { sweepImportsJob } from "./clean-up";
import { importTenantJob } from "./job";
import { archiveOf } from "./upload";

let original: Tenant, staff: Staff, full: Buffer;
beforeAll(async () => {
  [original, staff] = [await newTenant(), await newStaff()];
  await uploadFile(original.api, "A file");
  full = await buffer(exportArchive({ tenantId: original.tenantId, kind: "full" }).output);
});
// Those that watch another run are due in half a minute.
afterAll(async () => {
  await owner`select graphile_worker.complete_jobs(
    array(select id from graphile_worker.jobs where task_identifier = 'import_tenant'))`;
});

const FILE = { name: "a.zip", size: 1 };
const read = (id: string) => ok(staff.api.get(`${IMPORTS}/${id}`));
const isStored = (id: string) =>
  filesOnDisk({ tenantId: PLATFORM }).includes(`staff/imports/${id}`);
const runJob = (id: string) => importTenantJob.run({ id, actor: SYSTEM_ACTOR }, null);
const tenantsNamed = (slug: string) => owner`select id from tenants where slug = ${slug}`;
const plannedFor = async (id: string) =>
  (await owner`select planned_id from tenant_imports where id = ${id}`)[0].planned_id;
const signInTo = (tenant: string) =>
  statusOf(
    client().post("/api/v1/auth/token", { email: original.email, password: PASSWORD, tenant }),
  );

async function start(bytes: Buffer, order: object = { slug: unique() }) {
  const { path } = await uploadArchive(staff.api, bytes);
  return ok(staff.api.post(`${path}/start`, order));
}

/** Its archive is the last thing to go. */
async function ended({ id }: { id: string }) {
  await expect.poll(() => isStored(id)).toBe(false);
  return read(id);
}

/** An import that stands in the middle of its transaction, until `release`. */
async function heldUp() {
  const holder = connect(process.env.TEST_SUPERUSER_URL!);
  const release = async () => void (await holder`rollback`);
  onTestFinished(release);
  await holder`begin`;
  await holder`lock table workspace_members in exclusive mode`;
  const started = await start(full);
  await expect.poll(() => plannedFor(started.id)).not.toBeNull();
  await expect.poll(async () => (await read(started.id)).progress?.step).toMatch(/^[a-z_]+$/);
  return { ...started, release };
}

test("an uploaded archive becomes a tenant, in the name of whoever started it", async () => {
  const { id, status, importedId, slug, warnings } = await ended(await start(full));
  expect([status, await tenantsNamed(slug)]).toEqual(["IMPORTED", [{ id: importedId }]]);
  expect(filesOnDisk({ tenantId: importedId })).toEqual(filesOnDisk(original));
  expect(warnings).toEqual([expect.stringContaining("Its credentials were left out")]);
  expect(await signInTo(slug)).toBe(401);
  expect((await ok(staff.api.get(IMPORTS))).data[0].id).toBe(id);

  expect(
    await owner`select actor_kind, actor_email from audit_events where tenant_id = ${importedId} and action = 'import'`,
  ).toEqual([{ actor_kind: "staff", actor_email: staff.email }]);
  expect(
    await owner`select action from staff_audit_events where resource_id = ${id} and actor_id = ${staff.userId} order by id`.values(),
  ).toEqual([["announce"], ["start"]]);

  expect(await statusOf(staff.api.post(`${IMPORTS}/${id}/start`, {}))).toBe(409);
  expect(await statusOf(staff.api.delete(`${IMPORTS}/${id}`))).toBe(409);
  await runJob(id);
  expect(await read(id)).toMatchObject({ status: "IMPORTED", importedId });

  await sweepImportsJob.run(null, null);
  await read(id);
  await ok(staff.api.patch(`/api/v2/sys/tenants/${importedId}`, { retentionDays: 0 }));
  await ok(staff.api.delete(`/api/v2/sys/tenants/${importedId}`));
  await expect.poll(() => tenantsNamed(slug)).toEqual([]);
  await sweepImportsJob.run(null, null);
  expect(await statusOf(staff.api.get(`${IMPORTS}/${id}`))).toBe(404);
});

test("credentials come only when asked for, by staff who may act as any user", async () => {
  const lesser = await newStaff("PRODUCT_ADMIN");
  const misnamed = await forge(await unzip(full), {}, (manifest) => ({
    ...manifest,
    kind: "tenant",
  }));
  const { id, path } = await uploadArchive(lesser.api, fs.readFileSync(misnamed));
  const slug = unique();
  expect(await statusOf(lesser.api.post(`${path}/start`, { slug, withCredentials: true }))).toBe(
    403,
  );
  await ok(lesser.api.post(`${path}/start`, { slug }));
  expect([(await ended({ id })).status, await signInTo(slug)]).toEqual(["IMPORTED", 401]);

  const kept = await ended(await start(full, { slug: unique(), withCredentials: true }));
  expect([kept.warnings, await signInTo(kept.slug)]).toEqual([[], 200]);
});

test("a narrow token, an old browser and a tenant's own work are refused", async () => {
  const other = await newStaff();
  const { id, path } = await uploadArchive(await withScopes(other, "admin:tenant-imports"), full);
  const old = await browserOf(other.email);
  const narrow = await withScopes(other, "admin:tenants", "write:tenant-imports");
  await ageSessions(other, "2 hours");
  for (const [api, error] of [
    [narrow, "insufficient role"],
    [old, "RECENT_SIGN_IN_REQUIRED"],
  ] as const) {
    for (const target of [IMPORTS, `${path}/start`])
      expect(await outcome(api.post(target, FILE))).toEqual([403, { error }]);
    await ok(api.get(path));
  }

  const sizeOf = async () => (await store()).sizeOf(archiveOf(id));
  await expect(withBinding(original, sizeOf)).rejects.toThrow("Cannot enter tenant");
  expect(await sizeOf()).toBe(full.length);
});

test("a start needs the announced bytes and a free slug, and the size is limited", async () => {
  expect(await outcome(staff.api.post(IMPORTS, { ...FILE, size: 5 * 1024 ** 3 + 1 }))).toEqual([
    413,
    { error: expect.stringContaining("larger than 5 GB") },
  ]);
  const { id, upload } = await ok(staff.api.post(IMPORTS, FILE));
  const begin = (slug: string) => outcome(staff.api.post(`${IMPORTS}/${id}/start`, { slug }));
  expect((await sendBytes(upload, "too long")).status).toBe(413);
  expect(await begin("")).toEqual([409, { error: "the archive's bytes have not arrived" }]);
  expect((await sendBytes(upload, "x")).status).toBe(200);
  expect((await sendBytes(upload, "y")).status).toBe(409);
  expect(await begin("admin")).toMatchObject([400, { fields: { slug: expect.any(String) } }]);
  expect(await begin(original.slug)).toMatchObject([409, { fields: { slug: expect.any(String) } }]);
  expect(await begin("")).toMatchObject([200, { status: "QUEUED" }]);
});

test.each([
  ["truncated", () => full.subarray(0, -1)],
  ["Import the archive again with another", () => full],
])("a refused archive is tried once, and removed: %s", async (cause, bytes) => {
  const { id, status, error } = await ended(await start(bytes(), {}));
  expect([status, error]).toEqual(["FAILED", expect.stringContaining(cause)]);
  expect(await owner`select attempt from tenant_imports where id = ${id}`).toEqual([
    { attempt: 1 },
  ]);
});

test("progress shows before the commit, and a run that is taken over makes no second tenant", async () => {
  const { id, slug, release } = await heldUp();
  const first = await plannedFor(id);
  await runJob(id);
  expect([(await read(id)).status, await tenantsNamed(slug)]).toEqual(["RUNNING", []]);

  // As if the first run had fallen silent. It is still there, and goes on when it is released.
  await owner`update tenant_imports set status = 'QUEUED' where id = ${id}`;
  await Promise.all([runJob(id), release()]);
  const { importedId } = await ended({ id });
  expect([await tenantsNamed(slug), filesOnDisk({ tenantId: first })]).toEqual([
    [{ id: importedId }],
    [],
  ]);
  expect(importedId).not.toBe(first);
});

test("a running import can be cancelled", async () => {
  const { id, slug, release } = await heldUp();
  await ok(staff.api.delete(`${IMPORTS}/${id}`));
  await release();
  // It waits for the cancelled run's transaction.
  await runJob(id);
  expect([(await ended({ id })).status, await tenantsNamed(slug)]).toEqual(["CANCELLED", []]);
  expect(filesOnDisk({ tenantId: await plannedFor(id) })).toEqual([]);
});

test.each([
  [2, "IMPORTED"],
  [3, "FAILED"],
])("after %i killed runs it ends as %s, without their files", async (attempt, status) => {
  const { id } = await uploadArchive(staff.api, full);
  const stray = { tenantId: randomUUID(), folder: "personal/files", id, bytes: 1 };
  await (await store()).write(stray, Readable.from([Buffer.from("x")]));
  await owner`update tenant_imports set status = 'RUNNING', attempt = ${attempt}, slug = ${unique()},
    planned_id = ${stray.tenantId}, updated_at = ${earlier("updated_at", 1)} where id = ${id}`;
  await runJob(id);
  expect([(await read(id)).status, isStored(id), filesOnDisk(stray)]).toEqual([status, false, []]);
});

test("the sweep removes what was abandoned or came late, and forgets it after a week", async () => {
  const [fresh, abandoned] = [
    await uploadArchive(staff.api, full),
    await uploadArchive(staff.api, full),
  ];
  const late = await ok(staff.api.post(IMPORTS, FILE));
  await owner`update tenant_imports set status = 'CANCELLED', updated_at = ${earlier("updated_at", 7 * 24)} where id = ${late.id}`;
  await sendBytes(late.upload, "x");
  await owner`update tenant_imports set updated_at = ${earlier("updated_at", 6)} where id = ${abandoned.id}`;
  const stored = () => [fresh, abandoned, late].map(({ id }) => isStored(id));
  expect(stored()).toEqual([true, true, true]);

  await sweepImportsJob.run(null, null);
  expect(stored()).toEqual([true, false, false]);
  expect((await read(abandoned.id)).error).toContain("given up");
  expect(await statusOf(staff.api.get(`${IMPORTS}/${late.id}`))).toBe(404);
  await ok(staff.api.delete(fresh.path));
  expect((await ended(fresh)).status).toBe("CANCELLED");
});
