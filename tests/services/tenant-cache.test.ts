import { beforeAll, expect, test, vi } from "vitest";
import { redis } from "@/lib/cache/redis";
import { tenantCache } from "@/lib/cache/tenant-cache";
import { overrideSettings } from "@/lib/settings";
import { cleanUpWith, forWholeFile } from "../support/commands";
import { startRedis } from "../support/services";
import { tenantCacheCases } from "../support/tenant-cache-cases";

let server: Awaited<ReturnType<typeof startRedis>>;
const untilReady = () => vi.waitUntil(() => redis()!.status === "ready", 30_000);

beforeAll(() =>
  forWholeFile(async () => {
    server = await startRedis();
    overrideSettings({ REDIS_URL: server.url });
    cleanUpWith(() => redis()!.disconnect());
    await untilReady();
  }),
);

tenantCacheCases();

test("every key is on Redis, under its tenant, and ends by itself", async () => {
  const tenantId = crypto.randomUUID();
  await tenantCache("totals", { seconds: 60 }).get({ tenantId }, "key", () => 1);
  const keys = (await redis()!.keys(`*${tenantId}*`)).sort();
  expect(keys).toEqual(["all:key", "generation"].map((key) => `cached-totals:${tenantId}:${key}`));
  for (const key of keys) expect(await redis()!.ttl(key)).toBeGreaterThan(0);
});

test("with Redis gone it computes, and a drop made meanwhile still counts", async () => {
  const [totals, owner] = [
    tenantCache("totals", { seconds: 600 }),
    { tenantId: crypto.randomUUID() },
  ];
  const get = (value: string) => totals.get(owner, "key", () => value);
  expect([await get("old"), await get("unused")]).toEqual(["old", "old"]);
  await server.kill();
  expect([await get("one"), await get("two")]).toEqual(["one", "two"]);
  await totals.drop(owner, "key");

  await server.start();
  await untilReady();
  expect(await get("new")).toBe("new");
  await expect.poll(() => get("new").then(() => get("unused"))).toBe("new");
});
