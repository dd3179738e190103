import { and, eq, sql, type SQL } from "drizzle-orm";
import { readAsTenant } from "@/lib/db";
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

/** None, if the id is a person's, or the token has ended. */
export async function permissionsOfServiceToken(tenantId: string, id: string): Promise<string[]> {
  const [token] = await readAsTenant({ tenantId }, (tx) =>
    tx
      .select()
      .from(serviceTokens)
      .where(and(serviceTokenKey(tenantId, id), IS_UNEXPIRED)),
  );
  return token?.permissions ?? [];
}
