import { assertWithinBinding } from "../binding/current";
import { isUuid, NIL_UUID } from "../uuid";

/** `<namespace>:<tenant>:<key>`, for anything that is kept outside the database. NIL_UUID is for what is no tenant's. */
export function cacheKey(namespace: string, tenantId: string, key: string): string {
  if (!isUuid(tenantId)) throw new Error(`The cache key "${namespace}" needs a tenant id.`);
  if (!/^[a-z][a-z-]*$/.test(namespace)) throw new Error(`Bad cache namespace "${namespace}".`);
  if (tenantId !== NIL_UUID) assertWithinBinding(tenantId);
  return `${namespace}:${tenantId}:${key}`;
}
