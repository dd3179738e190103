import { Redis } from "ioredis";
import { expect, onTestFinished, test, vi } from "vitest";
import { redis } from "@/lib/cache/redis";
import { cachedAccess } from "@/lib/features/licenses/access-cache";
import { overrideSettings } from "@/lib/settings";
import { ok, statusOf } from "../support/api";
import { startServer } from "../support/commands";
import { startInstallation } from "../support/installation";
import { startRedis } from "../support/services";

const ENDED = { allowed: false, reason: "TRIAL_EXPIRED" };

async function setUp(settings = {}) {
  const server = await startRedis();
  const app = await startInstallation({ REDIS_URL: server.url, ...settings });
  const reader = new Redis(server.url, { maxRetriesPerRequest: null }).on("error", () => {});
  onTestFinished(() => reader.disconnect());
  const [staff, user] = [await app.signInStaff(), await app.newTenant()];
  const { tenantId } = user;
  const key = `sub:${tenantId}:files`;
  return {
    server,
    app,
    reader,
    user,
    key,
    access: () => ok(staff.api.get(`/api/v2/sys/access?tenantId=${tenantId}&service=files`)),
    async endTrial() {
      const [{ id }] = await app.owner`select id from licenses where tenant_id = ${tenantId}`;
      await ok(staff.api.put(`/api/v2/sys/subscriptions/${id}/cancel`));
    },
  };
}

test("the answer is kept for outside readers, briefly, and dropped on a change", async () => {
  const { reader, key, access, endTrial } = await setUp();
  // Polled, since an answer given in the last instant of a day is rightly not kept.
  await expect.poll(() => access().then(() => reader.get(key))).toBe('{"allowed":true}');
  const until = await reader.pexpiretime(key);
  expect(until).toBeLessThanOrEqual(Date.now() + 300_000);

  await reader.set(key, '{"allowed":false,"reason":"NOT_SUBSCRIBED"}');
  expect((await access()).reason).toBe("NOT_SUBSCRIBED");
  await endTrial();
  expect(await reader.get(key)).toBeNull();
  expect(await access()).toEqual(ENDED);
});

test("a slow reader puts back no stale answer, and none is kept past midnight", async () => {
  const { server, reader, key, user, endTrial } = await setUp();
  overrideSettings({ REDIS_URL: server.url });
  onTestFinished(() => redis()!.disconnect());
  await expect.poll(() => redis()!.status).toBe("ready");

  await cachedAccess(user.tenantId, "files", () => endTrial().then(() => ({ allowed: true })));
  expect(await reader.get(key)).toBeNull();

  const [tenantId, midnight] = [crypto.randomUUID(), Date.parse("2999-01-02")];
  vi.setSystemTime(midnight - 60_000);
  onTestFinished(() => void vi.useRealTimers());
  await cachedAccess(tenantId, "files", async () => ({ allowed: true }));
  expect(await reader.pexpiretime(`sub:${tenantId}:files`)).toBe(midnight);
});

test("with Redis hung or gone the answers stay right, and what it kept meanwhile is dropped", async () => {
  const { server, reader, key, user, access, endTrial } = await setUp();
  await expect.poll(() => access().then(() => reader.exists(key))).toBe(1);

  server.signal("SIGSTOP");
  expect(await access()).toEqual({ allowed: true });
  expect(await statusOf(user.api.get("/api/v1/files"))).toBe(200);
  await server.kill();
  await endTrial();
  expect(await access()).toEqual(ENDED);
  expect(await statusOf(user.api.get("/api/v1/files"))).toBe(403);

  await server.start();
  await expect.poll(() => reader.exists(key)).toBe(0);
  expect(await access()).toEqual(ENDED);
});

test("two instances count one tenant's requests together, and each tenant's apart", async () => {
  const { app, reader, user } = await setUp({ RATE_LIMIT_SCALE: "0.02" });
  const second = await startServer("start", { ...app.settings, WORKER: "off" });
  const instances = [user.api, second.client(user.headers)];
  const statuses = [];
  for (let count = 0; count < 130; count++) {
    statuses.push(await statusOf(instances[count % 2].get("/api/v1/workspaces")));
  }
  expect(statuses).toEqual([...Array(120).fill(200), ...Array(10).fill(429)]);
  // After its first refusal, each instance's front door answers for a second without counting.
  const counted = Number(await reader.get(`rate:${user.tenantId}:all`));
  expect(counted).toBeGreaterThanOrEqual(122);
  expect(counted).toBeLessThanOrEqual(130);

  expect(await statusOf((await app.newTenant()).api.get("/api/v1/workspaces"))).toBe(200);
});

test("erasing a tenant drops its keys, and no other's", async () => {
  const { app, reader, user } = await setUp();
  const [{ api }, other] = [await app.signInStaff(), await app.newTenant()];
  for (const { tenantId } of [user, other])
    await reader.set(`report:${tenantId}:monthly`, "kept for ever");
  await ok(api.patch(`/api/v2/sys/tenants/${user.tenantId}`, { retentionDays: 0 }));
  await ok(api.delete(`/api/v2/sys/tenants/${user.tenantId}`));
  await expect.poll(() => reader.keys("report:*")).toEqual([`report:${other.tenantId}:monthly`]);
});
