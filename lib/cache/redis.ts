import { Redis } from "ioredis";
import { log } from "../log";
import { processWide } from "../process-wide";
import { settings } from "../settings";
import { cacheKey } from "./key";
import { forget } from "./memory-store";

/** Undefined without REDIS_URL. A command fails at once while Redis is down, and is never queued. */
export function redis(): Redis | undefined {
  const { REDIS_URL } = settings();
  if (!REDIS_URL) return undefined;
  return processWide("redis", () => {
    const client = new Redis(REDIS_URL, {
      enableOfflineQueue: false,
      autoResendUnfulfilledCommands: false,
      maxRetriesPerRequest: 0,
      commandTimeout: 250,
      // A server that has stopped answering is then treated as down, and not waited for each time.
      socketTimeout: 1000,
      retryStrategy: (attempt) => Math.min(attempt * 100, 1000),
    });
    let isKnownDown = false;
    client.on("ready", () => (isKnownDown = false));
    client.on("error", (error) => {
      if (!isKnownDown) log().warn({ error }, "Redis is away; going on without it");
      isKnownDown = true;
    });
    return client;
  });
}

/** Every key that `cacheKey` has built for a tenant. It fails while Redis is down. */
export async function dropCachedKeys(tenantId: string): Promise<void> {
  const client = redis();
  const match = cacheKey("any", tenantId, "*").replace("any", "*");
  forget((key) => key.split(":")[1] === tenantId);
  for await (const keys of (client?.scanStream({ match, count: 1000 }) ?? []) as AsyncIterable<
    string[]
  >) {
    if (keys.length > 0) await client?.unlink(keys);
  }
}
