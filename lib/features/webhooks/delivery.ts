import { and, arrayOverlaps, eq, isNotNull, lt, ne, or, sql } from "drizzle-orm";
import { z } from "zod";
import { readAsTenant, withTenantTx, type Tx } from "@/lib/db";
import { ownRows, rowKey } from "@/lib/db/rows";
import type { EventHandler } from "@/lib/events/event";
import { found } from "@/lib/http/errors";
import { defineJob, enqueue, type Job } from "@/lib/jobs/job";
import { defineTenantJob } from "@/lib/jobs/tenant-job";
import { concealed } from "./conceal";
import { noteGivenUp, pause } from "./lasting-failure";
import { post, type Answer } from "./post";
import { signedHeaders } from "./secrets";
import { webhookDeliveries, webhooks, type DeliveryRow, type WebhookRow } from "./table";
import { afterHold, GONE, judge, type Verdict } from "./verdict";

async function attempt(webhook: WebhookRow, delivery: DeliveryRow, now: Date): Promise<Answer> {
  if (!webhook.enabled) return { error: "The webhook is paused" };
  const headers = signedHeaders(webhook, delivery, now);
  if (!headers) return { error: "The secret can no longer be read; rotate it" };
  return post(webhook.url, headers, delivery.body);
}

/** What an attempt says of the receiver. Nothing, if the webhook was paused or repointed meanwhile. */
async function noteHealth(
  tx: Tx,
  before: WebhookRow,
  delivery: DeliveryRow,
  { status }: Answer,
  verdict: Verdict,
): Promise<void> {
  const isSilent = status === undefined;
  const isDelivered = verdict.status === "DELIVERED";
  if (isDelivered && !before.isSilent && !before.failingSince) return;
  const [webhook] = await tx
    .update(webhooks)
    .set({ isSilent, heldUntil: verdict.heldUntil, failingSince: isDelivered ? null : undefined })
    .where(
      and(rowKey(webhooks, before.id), eq(webhooks.enabled, true), eq(webhooks.url, before.url)),
    )
    .returning();
  if (!webhook || verdict.status !== "FAILED") return;
  await (status === GONE ? pause(tx, webhook, "GONE") : noteGivenUp(tx, webhook, delivery));
}

const deliveryPayload = z.object({
  id: z.guid(),
  attemptsBefore: z.number(),
  isAside: z.boolean().optional(),
});

/** A receiver's failure is no failure of the job: it is the tenant's to see, not the staff's. */
export const deliverWebhookJob: Job<typeof deliveryPayload> = defineJob({
  name: "deliver_webhook",
  payload: deliveryPayload,
  lane: "webhooks",
  waitsOnOthers: true,
  async run({ id, attemptsBefore, isAside }, tenantId) {
    if (!tenantId) return;
    const [row] = await readAsTenant({ tenantId }, (tx) =>
      tx
        .select({ delivery: webhookDeliveries, webhook: webhooks })
        .from(webhookDeliveries)
        .innerJoin(webhooks, and(ownRows(webhooks), eq(webhooks.id, webhookDeliveries.webhookId)))
        .where(rowKey(webhookDeliveries, id)),
    );
    // It has been deleted, or this job has run before.
    if (row?.delivery.attempts.length !== attemptsBefore) return;

    const [{ webhook, delivery }, now] = [row, new Date()];

    const heldUntil = webhook.enabled && webhook.heldUntil;
    const later = heldUntil && heldUntil > now ? afterHold(heldUntil, delivery) : undefined;
    if (later || (webhook.isSilent && !isAside)) {
      // In a lane of their own, its time-outs and its backlog keep none of the tenant's other webhooks waiting.
      const aside = { ...deliverWebhookJob, lane: "silent-webhooks" };
      return withTenantTx({ tenantId }, async (tx) => {
        if (later)
          await tx
            .update(webhookDeliveries)
            .set({ nextAttemptAt: later })
            .where(rowKey(webhookDeliveries, id));
        await enqueue(tx, aside, { id, attemptsBefore, isAside: true }, later);
      });
    }

    const answer = await attempt(webhook, concealed(delivery, webhook.valuesOf), now);
    const verdict: Verdict = webhook.enabled
      ? judge(answer, attemptsBefore, Date.now())
      : { status: "FAILED", nextAttemptAt: null };
    const { status, nextAttemptAt } = verdict;
    const attempts = [
      ...delivery.attempts,
      { at: now.toISOString(), status: answer.status, error: answer.error },
    ];
    await withTenantTx({ tenantId }, async (tx) => {
      if (webhook.enabled) await noteHealth(tx, webhook, delivery, answer, verdict);
      await tx
        .update(webhookDeliveries)
        .set({ status, attempts, nextAttemptAt })
        .where(rowKey(webhookDeliveries, id));
      if (nextAttemptAt)
        await enqueue(
          tx,
          deliverWebhookJob,
          { id, attemptsBefore: attempts.length },
          nextAttemptAt,
        );
    });
  },
});

export async function queueDelivery(
  tx: Tx,
  values: Pick<DeliveryRow, "webhookId" | "eventId" | "eventType" | "body">,
): Promise<DeliveryRow> {
  const { webhookId, eventId, eventType, body } = values;
  const row = found(
    await tx.insert(webhookDeliveries).values({ webhookId, eventId, eventType, body }).returning(),
  );
  await enqueue(tx, deliverWebhookJob, { id: row.id, attemptsBefore: 0 });
  return row;
}

export const queueDeliveries: EventHandler = async (tx, event) => {
  const patterns = [event.type, event.type.replace(/\..*/, ".*"), "*"];
  const listening = await tx
    .select({ id: webhooks.id })
    .from(webhooks)
    .where(
      and(ownRows(webhooks), eq(webhooks.enabled, true), arrayOverlaps(webhooks.events, patterns)),
    )
    .for("key share");
  for (const { id: webhookId } of listening) {
    await queueDelivery(tx, {
      webhookId,
      eventId: event.id,
      eventType: event.type,
      body: JSON.stringify(event),
    });
  }
};

export const pruneDeliveriesJob = defineTenantJob({
  name: "prune_webhook_deliveries",
  schedule: "40 3 * * *",
  isForEveryStatus: true,
  async run(tenantId) {
    const { createdAt, status, nextAttemptAt } = webhookDeliveries;
    const longAgo = sql`now() - interval '30 days'`;
    // A pending one that is so long overdue has lost its job.
    const isOver = or(
      ne(status, "PENDING"),
      sql`coalesce(${nextAttemptAt}, ${createdAt}) < now() - interval '90 days'`,
    );
    await withTenantTx({ tenantId }, async (tx) => {
      await tx
        .update(webhooks)
        .set({ encryptedOldSecret: null })
        .where(
          and(
            ownRows(webhooks),
            isNotNull(webhooks.encryptedOldSecret),
            lt(webhooks.oldSecretUntil, sql`now()`),
          ),
        );
      await tx
        .delete(webhookDeliveries)
        .where(and(ownRows(webhookDeliveries), lt(createdAt, longAgo), isOver));
    });
  },
});
