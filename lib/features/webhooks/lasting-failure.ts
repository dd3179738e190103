// Telling a tenant's admins that a receiver is failing, and giving up on one that stays so.
import { and, eq, gt } from "drizzle-orm";
import { BRAND } from "@/lib/brand";
import type { Tx } from "@/lib/db";
import { ownRows, rowKey } from "@/lib/db/rows";
import { found } from "@/lib/http/errors";
import { queueMail } from "@/lib/mail/queue";
import { publicUrl } from "@/lib/settings";
import { audit, SYSTEM_ACTOR } from "../audit/record";
import { tenants } from "../tenants/table";
import { workingHolders } from "../users/queries";
import { webhookDeliveries, webhooks, type DeliveryRow, type WebhookRow } from "./table";

const DAYS_UNTIL_PAUSED = 5;

const WHY_PAUSED = {
  GONE: "It answered 410 Gone, which asks for no more deliveries.",
  FAILING: `Nothing has got through to it for ${DAYS_UNTIL_PAUSED} days.`,
};

/** Only the host is told or recorded: a URL's path often holds a secret of the receiver's. */
export const hostOf = ({ url }: WebhookRow): string => (URL.canParse(url) ? new URL(url).host : "");

async function tellAdmins(
  tx: Tx,
  webhook: WebhookRow,
  news: string,
  ...paragraphs: string[]
): Promise<void> {
  const tenant = found(await tx.select().from(tenants).where(eq(tenants.id, webhook.tenantId)));
  if (tenant.status !== "ACTIVE") return;
  const admins = await workingHolders(tx, tenant.id, "TENANT_ADMIN");
  for (const { email } of admins.filter(({ emailVerified }) => emailVerified)) {
    await queueMail(tx, {
      to: email,
      // Whoever manages webhooks can make one fail at will.
      isUnasked: true,
      subject: `A webhook ${news} · ${BRAND.name}`,
      heading: `The webhook to ${hostOf(webhook)} ${news}`,
      paragraphs,
      actions: [{ label: "See your webhooks", url: publicUrl(`/t/${tenant.slug}/webhooks`) }],
    });
  }
}

export async function pause(
  tx: Tx,
  webhook: WebhookRow,
  cause: keyof typeof WHY_PAUSED,
): Promise<void> {
  const { id, tenantId } = webhook;
  await tx
    .update(webhooks)
    .set({ enabled: false, pausedBecause: cause })
    .where(rowKey(webhooks, id));
  await audit(
    { tenantId, actor: SYSTEM_ACTOR },
    {
      action: "pause",
      resource: "webhooks",
      resourceId: id,
      payload: { name: hostOf(webhook), cause },
    },
  );
  const advice = "Until you resume it, events are neither sent nor kept for it.";
  await tellAdmins(tx, webhook, "was paused", WHY_PAUSED[cause], advice);
}

/** For a delivery that has run out of attempts. If a later one got through, the receiver is well. */
export async function noteGivenUp(
  tx: Tx,
  webhook: WebhookRow,
  delivery: DeliveryRow,
): Promise<void> {
  if (webhook.failingSince) {
    const days = (Date.now() - webhook.failingSince.getTime()) / 86_400_000;
    return days >= DAYS_UNTIL_PAUSED ? pause(tx, webhook, "FAILING") : undefined;
  }
  const { webhookId, id, status } = webhookDeliveries;
  const gotThrough = and(eq(webhookId, webhook.id), gt(id, delivery.id), eq(status, "DELIVERED"));
  if ((await tx.$count(webhookDeliveries, and(ownRows(webhookDeliveries), gotThrough))) > 0) return;
  await tx
    .update(webhooks)
    .set({ failingSince: delivery.createdAt })
    .where(rowKey(webhooks, webhook.id));
  await tellAdmins(
    tx,
    webhook,
    "is failing",
    "A delivery has failed every attempt, and none since has got through. Once the receiver is mended, you can replay them.",
    `After ${DAYS_UNTIL_PAUSED} days of this, the webhook is paused.`,
  );
}
