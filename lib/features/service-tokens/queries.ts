import { and, eq, sql, type SQL } from "drizzle-orm";
import { tenantKeyOf } from "@/lib/db/tenant-key";
import { serviceTokens } from "./table";

export const IS_UNEXPIRED = sql`(${serviceTokens.expiresAt} is null or ${serviceTokens.expiresAt} > now())`;

/** A tenant's, or with null the platform's. */
export function serviceTokensOf(tenantId: string | null): SQL {
  return eq(serviceTokens.tenantKey, tenantKeyOf(tenantId));
}

export function serviceTokenKey(tenantId: string | null, id: string): SQL | undefined {
  return and(serviceTokensOf(tenantId), eq(serviceTokens.id, id));
}
