// The licence answer in Redis, for the access route and for other services. The gate never uses it.
import { randomUUID } from "node:crypto";
import { z } from "zod";
import { cacheKey } from "@/lib/cache/key";
import { redis } from "@/lib/cache/redis";
import { addDays, dayOf } from "@/lib/calendar";
import { afterCommit, withTenantTx } from "@/lib/db";
import { defineJob, enqueue } from "@/lib/jobs/job";
import { processWide } from "@/lib/process-wide";
import { settings } from "@/lib/settings";
import type { Access } from "./access";
import { SERVICE_NAMES, type Service } from "./services";

const MOST_MS = 5 * 60_000;

/** Stores the answer only if no change has been made since its reader began. */
const SET_IF_UNCHANGED = `
  if (redis.call('GET', KEYS[2]) or '') == ARGV[2] then redis.call('SET', KEYS[1], ARGV[1], 'PXAT', ARGV[3]) end`;

/** Tenants whose answers could not be dropped. This process reads past the cache for them. */
const undropped = processWide("undropped-access", () => new Set<string>());

async function drop(tenantId: string): Promise<void> {
  const client = redis();
  if (!client) return;
  // tenancy-exception shared-state: it holds only ids, and no answer reads them.
  undropped.add(tenantId);
  // It must outlast any reader, and one that is slower than MOST_MS stores nothing.
  await client.set(cacheKey("sub-version", tenantId, "all"), randomUUID(), "PX", 2 * MOST_MS);
  await Promise.all(SERVICE_NAMES.map((service) => client.del(cacheKey("sub", tenantId, service))));
  undropped.delete(tenantId);
}

export const dropAccessJob = defineJob({
  name: "drop_cached_access",
  payload: z.null(),
  run: async (_, tenantId) => void (tenantId && (await drop(tenantId))),
});

/** Call it in every transaction that changes a licence. The job covers a crash, or Redis being down. */
export async function dropCachedAccess(tenantId: string): Promise<void> {
  if (!settings().REDIS_URL) return;
  await withTenantTx({ tenantId }, (tx) => enqueue(tx, dropAccessJob, null));
  afterCommit(() => drop(tenantId));
}

export async function cachedAccess(
  tenantId: string,
  service: Service,
  decide: (now: Date) => Promise<Access>,
): Promise<Access> {
  const now = new Date();
  const key = cacheKey("sub", tenantId, service);
  const versionKey = cacheKey("sub-version", tenantId, "all");
  const read = async () => {
    if (undropped.has(tenantId)) await drop(tenantId);
    return redis()?.mget(key, versionKey);
  };
  const cached = await read().catch(() => undefined);
  if (cached?.[0]) return JSON.parse(cached[0]) as Access;

  const access = await decide(now);
  // Licences begin and end at midnight in UTC, so no answer is kept past one.
  const until = Math.min(now.getTime() + MOST_MS, Date.parse(addDays(dayOf(now), 1)));
  if (cached)
    await redis()
      ?.eval(SET_IF_UNCHANGED, 2, key, versionKey, JSON.stringify(access), cached[1] ?? "", until)
      .catch(() => undefined);
  return access;
}
