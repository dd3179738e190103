import { newTenantToken } from "@/lib/auth/tenant-token";
import { withTenantTx } from "@/lib/db";
import { insertRow } from "@/lib/db/insert-row";
import { ownRows, rowKey } from "@/lib/db/rows";
import type { TenantCaller } from "@/lib/http/caller";
import { errors, found } from "@/lib/http/errors";
import { publicUrl } from "@/lib/settings";
import { audit } from "../audit/record";
import { assertMayGiveAccess } from "../impersonation/lasting-access";
import { assertHolds } from "../roles/granting";
import { lockTenant } from "../tenants/lock-tenant";
import { withMaker } from "../users/maker";
import type { NewKey } from "./schemas";
import { INCOMING_SOURCES } from "./sources";
import { incomingWebhookKeys as keys, type KeyRow } from "./table";

export const resource = "incoming-webhook-keys";
const MOST_KEYS = 50;

function record(caller: TenantCaller, action: string, { id, name, source }: KeyRow) {
  return audit(caller, { action, resource, resourceId: id, payload: { name, source } });
}

export function createKey(caller: TenantCaller, input: NewKey) {
  assertHolds(caller, [INCOMING_SOURCES[input.source].permission]);
  assertMayGiveAccess(caller);
  if (caller.accessToken) throw errors.insufficientRole();

  return withTenantTx(caller, async (tx) => {
    await lockTenant(tx, caller.tenantId);
    if ((await tx.$count(keys, ownRows(keys))) >= MOST_KEYS)
      throw errors.conflict(`an organisation has ${MOST_KEYS} incoming webhooks at most`);
    const { token, tokenHash } = newTenantToken("hook", caller);
    const row = await insertRow(keys, {
      ...input,
      tokenHash,
      ending: token.slice(-4),
      makerId: caller.userId,
    });
    await record(caller, "create", row);
    return {
      ...(await withMaker(tx, row)),
      token,
      url: publicUrl(`/api/incoming/${row.source}?token=${token}`),
    };
  });
}

export function deleteKey(caller: TenantCaller, { id }: { id: string }): Promise<void> {
  return withTenantTx(caller, async (tx) => {
    const row = found(await tx.delete(keys).where(rowKey(keys, id)).returning());
    await record(caller, "delete", row);
  });
}
