import fs from "node:fs";
import { ListObjectsV2Command } from "@aws-sdk/client-s3";
import { expect, test } from "vitest";
import { PLATFORM } from "@/lib/storage/store";
import { ok, outcome } from "../support/api";
import { scratchFile, unzip, uploadArchive } from "../support/archives";
import { runCommand } from "../support/commands";
import { startInstallation } from "../support/installation";
import { startS3 } from "../support/services";
import { announce, download, sendBytes, uploadFile } from "../support/workspaces";

test("files go straight to and from an S3 store, each URL for its own bytes only", async () => {
  const { s3, Bucket, settings } = await startS3();
  const app = await startInstallation(settings);
  const { api, tenantId } = await app.newTenant();
  const keys = async () =>
    (await s3.send(new ListObjectsV2Command({ Bucket }))).Contents?.map(({ Key }) => Key) ?? [];

  const [name, html] = ['../報告 "1".html', "<script>alert(1)</script>"];
  const file = await uploadFile(api, html, { name, contentType: "text/html" });
  const key = `${tenantId}/personal/files/${file.id}`;
  expect(await keys()).toEqual([key]);
  const answer = await download(api, file.id);
  expect([new URL(answer.url).origin, await answer.text()]).toEqual([settings.S3_ENDPOINT, html]);
  expect(answer.headers.get("content-type")).toBe("application/octet-stream");
  expect(answer.headers.get("content-disposition")).toMatch(/^attachment; .*%E5%A0%B1/);
  expect((await fetch(answer.url.split("?")[0])).status).toBe(403);
  expect((await api.get("/sign-in")).headers.get("content-security-policy")).toContain(
    `connect-src 'self' ${settings.S3_ENDPOINT}`,
  );

  const { id, upload } = await ok(announce(api, 4));
  const refused = [
    await sendBytes(upload, "more than four"),
    await sendBytes({ ...upload, url: upload.url.replace(id, file.id) }, "four"),
    await sendBytes(
      { ...upload, headers: { ...upload.headers, "Content-Type": "text/html" } },
      "four",
    ),
  ];
  expect(refused.map(({ status }) => status)).toEqual([403, 403, 403]);
  expect(await outcome(api.post(`/api/v1/files/${id}/complete`))).toEqual([
    409,
    { error: "the file's bytes have not arrived" },
  ]);

  // Its URL outlives the delete, so its bytes still count, and the sweep comes for them.
  await ok(api.delete(`/api/v1/files/${id}`));
  expect((await sendBytes(upload, "four")).status).toBe(200);
  expect((await sendBytes(upload, "anew")).status).toBe(412);
  expect((await ok(api.get("/api/v1/files/usage"))).usedBytes).toBe(html.length + 4);
  await app.owner`update stored_objects set sweep_at = now() where id = ${id}`;
  await app.owner`select graphile_worker.add_job('sweep_uploads')`;
  await expect.poll(keys).toEqual([key]);

  await ok(api.delete(`/api/v1/files/${file.id}`));
  await expect.poll(keys).toEqual([]);
}, 180_000);

test("a tenant's files leave and enter an S3 store by archive, and its erasure takes only its own", async () => {
  const { s3, Bucket, settings } = await startS3();
  const app = await startInstallation(settings);
  const [{ api, tenantId, slug }, staff] = [await app.newTenant(), await app.signInStaff()];
  // More than one page of a listing.
  for (let index = 0; index < 60; index++) await uploadFile(api, `file ${index}`);
  const [first, second] = [scratchFile(), scratchFile()];
  for (const args of [
    ["export", slug, first],
    ["import", first, "--slug", "copy"],
  ]) {
    expect(await runCommand(["tenant", ...args], app.settings)).toMatchObject({ code: 0 });
  }

  await ok(staff.api.patch(`/api/v2/sys/tenants/${tenantId}`, { retentionDays: 0 }));
  await ok(staff.api.delete(`/api/v2/sys/tenants/${tenantId}`));
  await expect.poll(() => app.owner`select slug from tenants`).toEqual([{ slug: "copy" }]);
  expect(
    (await s3.send(new ListObjectsV2Command({ Bucket, Prefix: tenantId }))).Contents,
  ).toBeUndefined();
  await runCommand(["tenant", "export", "copy", second], app.settings);
  const filesIn = async (file: string) =>
    Object.entries(await unzip(file)).filter(([name]) => name.startsWith("files/"));
  expect(await filesIn(first)).toHaveLength(60);
  expect(await filesIn(second)).toEqual(await filesIn(first));

  // From the console, the archive itself goes through the store, and does not stay there.
  const { path, upload } = await uploadArchive(staff.api, fs.readFileSync(first));
  expect(new URL(upload.url).origin).toBe(settings.S3_ENDPOINT);
  const countUnder = async (Prefix: string) =>
    (await s3.send(new ListObjectsV2Command({ Bucket, Prefix }))).Contents?.length ?? 0;
  expect(await countUnder(PLATFORM)).toBe(1);
  await ok(staff.api.post(`${path}/start`, {}));
  await expect.poll(() => ok(staff.api.get(path))).toMatchObject({ importedId: tenantId });
  await expect.poll(() => countUnder(PLATFORM)).toBe(0);
  expect(await countUnder(tenantId)).toBe(60);
}, 180_000);
