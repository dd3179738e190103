// The gate's steps for a service that has a key and no account.
import { eq, sql } from "drizzle-orm";
import { verifyTenantToken } from "@/lib/auth/tenant-token";
import { readAsTenant, withTenantTx } from "@/lib/db";
import { rowKey } from "@/lib/db/rows";
import type { Visitor } from "@/lib/http/caller";
import { errors, found } from "@/lib/http/errors";
import { spend } from "@/lib/http/rate-limit";
import { decideAccess } from "../licenses/access";
import { licenseHistoryOf } from "../licenses/history";
import type { Service } from "../licenses/services";
import { systemLock } from "../system/table";
import { tenants } from "../tenants/table";
import { incomingWebhookKeys as keys, type KeyRow } from "./table";

const NOTE_USE_EVERY_MS = 60_000;

async function assertTenantMayReceive({ tenantId }: KeyRow, service: Service): Promise<void> {
  const facts = {
    status: tenants.status,
    licenses: licenseHistoryOf(tenantId),
    lockMessage: sql<string | null>`(select message from ${systemLock})`,
  };
  const { status, licenses, lockMessage } = found(
    await readAsTenant({ tenantId }, (tx) =>
      tx.select(facts).from(tenants).where(eq(tenants.id, tenantId)),
    ),
  );
  if (lockMessage !== null) throw errors.systemLocked(lockMessage);
  if (status !== "ACTIVE") throw errors.refused(`TENANT_${status}`);
  const access = decideAccess(licenses, service, new Date());
  if (!access.allowed) throw errors.subscriptionRequired(access.reason, service);
}

async function noteUse(key: KeyRow): Promise<void> {
  if (Date.now() - (key.lastUsedAt?.getTime() ?? 0) < NOTE_USE_EVERY_MS) return;
  await withTenantTx(key, (tx) =>
    tx
      .update(keys)
      .set({ lastUsedAt: sql`now()` })
      .where(rowKey(keys, key.id)),
  );
}

export async function admitSender(
  visitor: Visitor,
  token: string | undefined,
  { source, service }: { source: string; service: Service },
): Promise<KeyRow> {
  const key = token && (await verifyTenantToken(token, keys, eq(keys.source, source)));
  if (!key) {
    // Only failures count against an address, which one provider's customers all share.
    await spend("visitor", visitor.network);
    throw token ? errors.invalidToken() : errors.authRequired();
  }
  await spend("incomingWebhooks", key.tenantId);
  await assertTenantMayReceive(key, service);
  await noteUse(key);
  return key;
}
