import { assertWithinBinding } from "../binding/current";
import { isUuid } from "../uuid";

/** `<namespace>:<tenant>:<key>`, for anything that is kept outside the database. */
export function cacheKey(namespace: string, tenantId: string, key: string): string {
  if (!isUuid(tenantId)) throw new Error(`The cache key "${namespace}" needs a tenant id.`);
  if (!/^[a-z][a-z-]*$/.test(namespace)) throw new Error(`Bad cache namespace "${namespace}".`);
  assertWithinBinding(tenantId);
  return `${namespace}:${tenantId}:${key}`;
}
