import { sql } from "drizzle-orm";
import { withTenantTx } from "@/lib/db";
import { getRow, ownRows, rowKey } from "@/lib/db/rows";
import type { TenantCaller } from "@/lib/http/caller";
import { errors, found } from "@/lib/http/errors";
import { isReadable, readableBy } from "../audit/readable";
import { audit } from "../audit/record";
import { assertMayGiveAccess } from "../impersonation/lasting-access";
import { assertHolds } from "../roles/granting";
import { lockTenant } from "../tenants/lock-tenant";
import { covers } from "../tokens/scopes";
import { withMaker, type WithMaker } from "../users/maker";
import { concealed } from "./conceal";
import { queueDelivery } from "./delivery";
import { hostOf } from "./lasting-failure";
import type { NewWebhook, WebhookChange } from "./schemas";
import { newSecret } from "./secrets";
import { webhookDeliveries, webhooks, type DeliveryRow, type WebhookRow } from "./table";

const MOST_WEBHOOKS = 10;

function record(caller: TenantCaller, action: string, webhook: WebhookRow): Promise<void> {
  const payload = { name: hostOf(webhook) };
  return audit(caller, { action, resource: "webhooks", resourceId: webhook.id, payload });
}

/** Events tell what the audit log tells, so whoever receives or reads them must be free to read that. */
export function assertMayReadEvents(caller: TenantCaller): void {
  assertHolds(caller, ["audit:read"]);
  const { accessToken, userId } = caller;
  if (accessToken && !covers(accessToken.scopes, "read:audit-events", userId))
    throw errors.insufficientRole();
}

function assertMaySendEvents(caller: TenantCaller): void {
  assertMayReadEvents(caller);
  assertMayGiveAccess(caller);
  if (!caller.user.emailVerified) throw errors.refused("EMAIL_NOT_VERIFIED");
}

/**
 * Whoever chooses where events go, or which, can send no values that they could not read.
 * Only a new URL widens that: the one in place may be of someone who could read less.
 */
function valuesAfter(
  caller: TenantCaller,
  { url, events }: Pick<WebhookChange, "url" | "events">,
  before?: WebhookRow,
): string[] | null {
  const own = readableBy(caller)?.slice() ?? null;
  if (!before || (url && url !== before.url)) return own;
  if (!events) return before.valuesOf;
  return before.valuesOf?.filter((resource) => isReadable(own, resource)) ?? own;
}

export function createWebhook(
  caller: TenantCaller,
  input: NewWebhook,
): Promise<WithMaker<WebhookRow> & { secret: string }> {
  assertMaySendEvents(caller);
  return withTenantTx(caller, async (tx) => {
    await lockTenant(tx, caller.tenantId);
    if ((await tx.$count(webhooks, ownRows(webhooks))) >= MOST_WEBHOOKS) {
      throw errors.conflict(`an organisation has ${MOST_WEBHOOKS} webhooks at most`);
    }
    const { secret, encryptedSecret } = newSecret();
    const row = found(
      await tx
        .insert(webhooks)
        .values({
          ...input,
          valuesOf: valuesAfter(caller, input),
          encryptedSecret,
          makerId: caller.userId,
        })
        .returning(),
    );
    await record(caller, "create", row);
    return { ...(await withMaker(tx, row)), secret };
  });
}

export function updateWebhook(
  caller: TenantCaller,
  { id, ...change }: WebhookChange,
): Promise<WithMaker<WebhookRow>> {
  assertMaySendEvents(caller);
  return withTenantTx(caller, async (tx) => {
    const before = found(
      await tx.select().from(webhooks).where(rowKey(webhooks, id)).for("no key update"),
    );
    const { url, enabled } = before;
    const startsAfresh = (change.enabled && !enabled) || (change.url ?? url) !== url;
    const fresh = startsAfresh ? { heldUntil: null, failingSince: null, pausedBecause: null } : {};
    const row = found(
      await tx
        .update(webhooks)
        .set({ ...fresh, ...change, valuesOf: valuesAfter(caller, change, before) })
        .where(rowKey(webhooks, id))
        .returning(),
    );
    await record(caller, "update", row);
    return withMaker(tx, row);
  });
}

export function rotateSecret(
  caller: TenantCaller,
  { id }: { id: string },
): Promise<WithMaker<WebhookRow> & { secret: string }> {
  assertMaySendEvents(caller);
  return withTenantTx(caller, async (tx) => {
    const { secret, encryptedSecret } = newSecret();
    const values = {
      encryptedSecret,
      encryptedOldSecret: sql`${webhooks.encryptedSecret}`,
      oldSecretUntil: sql`now() + interval '24 hours'`,
    };
    const row = found(
      await tx.update(webhooks).set(values).where(rowKey(webhooks, id)).returning(),
    );
    await record(caller, "rotate", row);
    return { ...(await withMaker(tx, row)), secret };
  });
}

export function deleteWebhook(caller: TenantCaller, { id }: { id: string }): Promise<void> {
  return withTenantTx(caller, async (tx) => {
    await record(
      caller,
      "delete",
      found(await tx.delete(webhooks).where(rowKey(webhooks, id)).returning()),
    );
  });
}

/** A new delivery with the same body and `webhook-id`, by which a receiver can tell that it is one. */
export function replayDelivery(caller: TenantCaller, { id }: { id: string }): Promise<DeliveryRow> {
  assertMayReadEvents(caller);
  return withTenantTx(caller, async (tx) => {
    const replay = await queueDelivery(tx, await getRow(webhookDeliveries, id));
    await audit(caller, {
      action: "replay",
      resource: "webhook-deliveries",
      resourceId: id,
      isQuiet: true,
    });
    return concealed(replay, readableBy(caller));
  });
}
