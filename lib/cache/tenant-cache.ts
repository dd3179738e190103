import { deserialize, serialize } from "node:v8";
import { withBinding } from "../binding/bind";
import { assertWithinBinding } from "../binding/current";
import { afterCommit, readAsTenant, readAsUser, type TenantScope, type UserScope } from "../db";
import { isInTransaction, type Tx, type Work } from "../db/client";
import { scopeId } from "../db/scope";
import { settings } from "../settings";
import { LEASE_LENGTH, type EntryKeys } from "./entry-store";
import { cacheKey } from "./key";
import { memoryStore } from "./memory-store";
import { redisStore } from "./redis-store";

const MOST_VALUE_BYTES = 1024 * 1024;

export interface TenantCache<Value, Owner extends TenantScope> {
  /** The kept value, or else what `compute` gives, which runs in the owner's scope and no other. */
  get(owner: Owner, key: string, compute: (tx: Tx) => Value | PromiseLike<Value>): Promise<Value>;
  /** One of the owner's entries. With no key, all of the tenant's, every user's among them. */
  drop(owner: Owner, key: string): Promise<void>;
  drop(owner: TenantScope): Promise<void>;
}

const store = () => (settings().REDIS_URL ? redisStore : memoryStore);

/** Nothing for a bare lease, or for what a newer Node.js has written. */
function valueIn<Value>(entry: string): { value: Value } | undefined {
  if (entry.length <= LEASE_LENGTH) return undefined;
  try {
    return { value: deserialize(Buffer.from(entry.slice(LEASE_LENGTH), "base64")) as Value };
  } catch {
    return undefined;
  }
}

/** Keeps results for `seconds`, for each tenant or each user: on Redis if there is one, else in memory. */
export function tenantCache<Value>(
  name: string,
  options: { seconds: number; per: "user" },
): TenantCache<Value, UserScope>;
export function tenantCache<Value>(
  name: string,
  options: { seconds: number; per?: "tenant" },
): TenantCache<Value, TenantScope>;
export function tenantCache<Value>(
  name: string,
  { seconds, per }: { seconds: number; per?: "tenant" | "user" },
): TenantCache<Value, UserScope> {
  const ms = Math.ceil(seconds * 1000);
  if (!Number.isSafeInteger(ms) || ms <= 0)
    throw new Error(`The cache "${name}" needs a lifetime.`);
  if (!/^[a-z][a-z-]*$/.test(name))
    throw new Error(`The cache "${name}" needs a name such as "invoice-totals".`);

  function userOf(owner: Partial<UserScope>): string | null {
    return per === "user" ? scopeId("userId", owner.userId) : null;
  }

  function keysOf(owner: TenantScope, userId: string | null, key = ""): EntryKeys {
    const tenantId = scopeId("tenantId", owner.tenantId);
    assertWithinBinding(tenantId, userId ?? undefined);
    return {
      entry: cacheKey(`cached-${name}`, tenantId, `${userId ?? "all"}:${key}`),
      generation: cacheKey(`cached-${name}`, tenantId, "generation"),
    };
  }

  return {
    async get(owner, key, compute) {
      const [{ tenantId }, userId] = [owner, userOf(owner)];
      const keys = keysOf(owner, userId, key);
      // A transaction must see its own changes, and nobody else may see them yet.
      const entry = isInTransaction() ? undefined : await store().claim(keys, ms);
      const kept = entry && valueIn<Value>(entry);
      if (kept) return kept.value;

      // A scope of its own, since a `tx` from around this call might see one user's rows.
      const work: Work<Value> = async (tx) => compute(tx);
      const bytes = serialize(
        await withBinding({ tenantId, userId }, () =>
          userId ? readAsUser({ tenantId, userId }, work) : readAsTenant({ tenantId }, work),
        ),
      );
      if (entry?.length === LEASE_LENGTH && bytes.length <= MOST_VALUE_BYTES)
        await store().fill(keys, entry, bytes.toString("base64"));
      return deserialize(bytes) as Value;
    },

    async drop(owner: TenantScope, key?: string) {
      const keys = keysOf(owner, key === undefined ? null : userOf(owner), key);
      const drop = async () => store().drop(keys, key === undefined ? "generation" : "entry");
      return isInTransaction() ? afterCommit(drop) : drop();
    },
  };
}
