import { eq } from "drizzle-orm";
import { z } from "zod";
import { readAsTenant } from "@/lib/db";
import { getRow, listRows, listSelected, ownRows } from "@/lib/db/rows";
import { byId, noInput } from "@/lib/http/fields";
import { listInput, pageOf } from "@/lib/http/paging";
import { tenantRoute } from "@/lib/http/route";
import { readableBy } from "../audit/readable";
import { withMaker, withMakers } from "../users/maker";
import { concealed } from "./conceal";
import { eventTypes, idleEvents } from "./event-types";
import {
  assertMayReadEvents,
  createWebhook,
  deleteWebhook,
  replayDelivery,
  rotateSecret,
  updateWebhook,
} from "./operations";
import {
  deliveryFilters,
  deliverySchema,
  newWebhook,
  webhookChange,
  webhookSchema,
  webhookWithSecret,
} from "./schemas";
import { webhookDeliveries as deliveries, webhooks } from "./table";

const managing = { permission: "webhooks:write", service: "administration" } as const;

/** The event types that match nothing. */
const warnings = z.array(z.string()).optional();

export const webhookRoutes = {
  list: tenantRoute({
    ...managing,
    summary: "List webhooks",
    input: listInput,
    output: pageOf(webhookSchema),
    handle: (caller, input) =>
      readAsTenant(caller, async (tx) => withMakers(tx, await listRows(webhooks, input))),
  }),
  get: tenantRoute({
    ...managing,
    summary: "Get a webhook",
    input: byId,
    output: webhookSchema,
    handle: (caller, { id }) =>
      readAsTenant(caller, async (tx) => withMaker(tx, await getRow(webhooks, id))),
  }),
  create: tenantRoute({
    ...managing,
    summary: "Register a webhook, and get its secret",
    isSensitive: true,
    input: newWebhook,
    output: webhookWithSecret.extend({ warnings }),
    status: 201,
    handle: async (caller, input) => ({
      warnings: await idleEvents(input.events),
      ...(await createWebhook(caller, input)),
    }),
  }),
  update: tenantRoute({
    ...managing,
    summary: "Change or pause a webhook",
    isSensitive: true,
    input: webhookChange,
    output: webhookSchema.extend({ warnings }),
    handle: async (caller, input) => ({
      warnings: await idleEvents(input.events ?? []),
      ...(await updateWebhook(caller, input)),
    }),
  }),
  eventTypes: tenantRoute({
    ...managing,
    summary: "List the types of event that a webhook can ask for",
    input: noInput,
    output: pageOf(z.object({ type: z.string() })),
    handle: async () => ({
      data: (await eventTypes()).map((type) => ({ type })),
      nextCursor: null,
    }),
  }),
  rotate: tenantRoute({
    ...managing,
    summary: "Get a new secret. The old one signs too for 24 hours",
    input: byId,
    output: webhookWithSecret,
    handle: rotateSecret,
  }),
  delete: tenantRoute({
    ...managing,
    summary: "Delete a webhook, with its log",
    input: byId,
    output: z.void(),
    status: 204,
    handle: deleteWebhook,
  }),

  listDeliveries: tenantRoute({
    ...managing,
    summary: "List the last 30 days' deliveries",
    input: deliveryFilters,
    output: pageOf(deliverySchema),
    async handle(caller, input) {
      assertMayReadEvents(caller);
      const filters = [
        input.webhookId ? eq(deliveries.webhookId, input.webhookId) : undefined,
        input.status && eq(deliveries.status, input.status),
      ];
      const page = await readAsTenant(caller, (tx) =>
        listSelected(
          tx.select().from(deliveries),
          deliveries,
          input,
          ownRows(deliveries),
          ...filters,
        ),
      );
      const readable = readableBy(caller);
      return { ...page, data: page.data.map((delivery) => concealed(delivery, readable)) };
    },
  }),
  replay: tenantRoute({
    ...managing,
    summary: "Send a delivery's event again",
    input: byId,
    output: deliverySchema,
    status: 201,
    handle: replayDelivery,
  }),
};
