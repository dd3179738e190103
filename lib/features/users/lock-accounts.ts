import { sql } from "drizzle-orm";
import type { Tx } from "@/lib/db";
import type { Caller } from "@/lib/http/caller";
import { errors } from "@/lib/http/errors";
import { serviceTokenKey } from "../service-tokens/queries";
import { serviceTokens } from "../service-tokens/table";
import { lockTenant } from "../tenants/lock-tenant";
import { findAccount } from "./queries";

/** Makes changes to a tenant's accounts and roles, or to the staff's, take turns. */
export async function lockAccounts(tx: Tx, tenantId: string | null): Promise<void> {
  if (tenantId) await lockTenant(tx, tenantId);
  else await tx.execute(sql`select pg_advisory_xact_lock(hashtext('bulkhead staff'))`);
}

/**
 * The same, for a change to who may do what. The caller may have lost their own rights to the
 * holder before them, and must not use the gate's earlier answer to take them back.
 */
export async function lockAccountsAs(tx: Tx, caller: Caller): Promise<void> {
  await lockAccounts(tx, caller.tenantId);
  if (caller.isService) {
    // No role changes its rights. It can only be revoked.
    if ((await tx.$count(serviceTokens, serviceTokenKey(caller.tenantId, caller.userId))) > 0)
      return;
    throw errors.invalidToken();
  }
  const now = await findAccount(tx, caller.tenantId, caller.userId);
  if (now?.tokenVersion !== caller.tokenVersion) throw errors.invalidToken();
  if (now.locked) throw errors.refused("USER_LOCKED");
  if (!caller.permissions.every((name) => now.permissions.includes(name)))
    throw errors.insufficientRole();
}
