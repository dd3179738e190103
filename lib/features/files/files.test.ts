import { expect, onTestFinished, test, vi } from "vitest";
import { diskStore } from "@/lib/storage/disk-store";
import { sweepUploadsJob } from "@/lib/storage/objects";
import { newMember, newTenant, type Tenant } from "@/tests/support/accounts";
import { ok, outcome, statusOf } from "@/tests/support/api";
import { filesOnDisk } from "@/tests/support/archives";
import { earlier, owner } from "@/tests/support/database";
import {
  announce,
  download,
  firstWorkspace,
  newWorkspaceMember,
  sendBytes,
  uploadFile,
} from "@/tests/support/workspaces";

async function withQuota(storageBytes: number) {
  const user = await newTenant();
  await owner`update tenants set quotas = ${owner.json({ storageBytes })} where id = ${user.tenantId}`;
  return user;
}

test("a personal file is its owner's, and a workspace's file its members'", async () => {
  const admin = await newTenant();
  const workspaceId = await firstWorkspace(admin);
  const [viewer, outsider] = [
    await newWorkspaceMember(admin, workspaceId, "viewer"),
    await newMember(admin, "TENANT_ADMIN"),
  ];
  const [personal, shared] = [
    await uploadFile(admin.api, "mine"),
    await uploadFile(admin.api, "ours", { workspaceId }),
  ];
  expect(filesOnDisk(admin)).toEqual([
    `${workspaceId}/files/${shared.id}`,
    `personal/files/${personal.id}`,
  ]);

  const seenBy = async ({ api }: Tenant) =>
    (await ok(api.get("/api/v1/files"))).data.map(({ id }: any) => id);
  expect([await seenBy(admin), await seenBy(viewer), await seenBy(outsider)]).toEqual([
    [shared.id, personal.id],
    [shared.id],
    [],
  ]);
  expect(await (await download(viewer.api, shared.id)).text()).toBe("ours");
  expect(await statusOf(viewer.api.delete(`/api/v1/files/${shared.id}`))).toBe(403);
  expect(await statusOf(announce(viewer.api, 1, { workspaceId }))).toBe(403);
  expect(await statusOf(announce(outsider.api, 1, { workspaceId }))).toBe(404);

  await ok(admin.api.delete(`/api/v1/workspaces/${workspaceId}`));
  await expect.poll(() => filesOnDisk(admin)).toEqual([`personal/files/${personal.id}`]);
});

test.each([
  "../../etc/passwd",
  "..",
  'a"; filename="b.exe',
  "C:\\x\\%2e%2e'.txt",
  "報告 مرحبا 🎉.pdf",
  "<script>alert(1)</script>.svg",
])("%s stays a name, and its content is never served as a page", async (name) => {
  const user = await newTenant();
  const { id, ...file } = await uploadFile(user.api, "<script>alert(1)</script>", {
    name,
    contentType: "text/html",
  });
  expect([file.name, filesOnDisk(user)]).toEqual([name, [`personal/files/${id}`]]);
  const { headers } = await download(user.api, id);
  const [, encoded] = /^attachment; filename="[\w .()-]*"; filename\*=UTF-8''([\w%.!~-]+)$/.exec(
    headers.get("content-disposition")!,
  )!;
  expect(decodeURIComponent(encoded)).toBe(name);
  expect(Object.fromEntries(headers)).toMatchObject({
    "content-type": "application/octet-stream",
    "x-content-type-options": "nosniff",
    "content-security-policy": expect.stringContaining("sandbox"),
  });
});

test("an empty file passes", async () => {
  const { api } = await newTenant();
  expect(await (await download(api, (await uploadFile(api, "")).id)).text()).toBe("");
});

test("a signed URL is for one object and one method, for a short while", async () => {
  const user = await newTenant();
  const { id, upload } = await ok(announce(user.api, 2));
  expect((await fetch(upload.url)).status).toBe(401);
  await sendBytes(upload, "ok");
  expect((await sendBytes(upload, "no")).status).toBe(409);
  await ok(user.api.post(`/api/v1/files/${id}/complete`));
  expect((await sendBytes(upload, "no")).status).toBe(404);

  const { url } = await ok(user.api.get(`/api/v1/files/${id}/download`));
  expect((await sendBytes({ url, method: "PUT" }, "no")).status).toBe(401);
  expect((await fetch(url.replace(/token=.{8}/, "token=AAAAAAAA"))).status).toBe(401);
  expect(await (await fetch(url)).text()).toBe("ok");

  const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() - 301_000);
  onTestFinished(() => clock.mockRestore());
  const old = diskStore.signDownload(
    { tenantId: user.tenantId, folder: "personal/files", id },
    "x",
  );
  clock.mockRestore();
  expect((await fetch(await old)).status).toBe(401);
});

test("the quota holds under parallel uploads, and a delete frees it", async () => {
  const user = await withQuota(1000);
  const answers = await Promise.all(Array.from({ length: 12 }, () => announce(user.api, 300)));
  expect(answers.map(({ status }) => status).sort()).toEqual([
    201,
    201,
    201,
    ...Array(9).fill(413),
  ]);
  expect(await ok(user.api.get("/api/v1/files/usage"))).toEqual({
    usedBytes: 900,
    quotaBytes: 1000,
  });
  await ok(
    user.api.delete(`/api/v1/files/${answers.find(({ status }) => status === 201)!.body.id}`),
  );
  expect(await statusOf(announce(user.api, 400))).toBe(201);
});

test("more or fewer bytes than were announced are not stored", async () => {
  const user = await withQuota(10);
  const { id, upload } = await ok(announce(user.api, 5));
  const unmeasured = new Blob(["x".repeat(50)]).stream();
  for (const [body, status] of [
    ["x".repeat(50), 413],
    [unmeasured, 413],
    ["x", 400],
  ] as const)
    expect((await sendBytes(upload, body)).status).toBe(status);
  expect(filesOnDisk(user)).toEqual([]);
  expect(await outcome(user.api.post(`/api/v1/files/${id}/complete`))).toEqual([
    409,
    { error: "the file's bytes have not arrived" },
  ]);
});

test("an abandoned upload is swept, and a finished one is not", async () => {
  const user = await newTenant();
  const kept = await uploadFile(user.api, "kept");
  const { id, upload } = await ok(announce(user.api, 4));
  await sendBytes(upload, "left");
  expect((await ok(user.api.get("/api/v1/files?status=UPLOADING"))).data).toMatchObject([{ id }]);
  await sweepUploadsJob.run(null, user.tenantId);
  expect(filesOnDisk(user)).toHaveLength(2);

  await owner`update stored_objects set sweep_at = ${earlier("sweep_at", 7)} where tenant_id = ${user.tenantId}`;
  await sweepUploadsJob.run(null, user.tenantId);
  expect(filesOnDisk(user)).toEqual([`personal/files/${kept.id}`]);
  expect(await statusOf(user.api.get(`/api/v1/files/${id}`))).toBe(404);
  expect((await ok(user.api.get("/api/v1/files/usage"))).usedBytes).toBe(4);
});
