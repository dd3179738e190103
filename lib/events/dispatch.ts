import { withTenantTx } from "../db";
import { queueDeliveries } from "../features/webhooks/delivery";
import { defineJob } from "../jobs/job";
import { DISPATCH, type EventHandler } from "./event";

export const EVENT_HANDLERS: EventHandler[] = [queueDeliveries];

export const dispatchEventJob = defineJob({
  ...DISPATCH,
  async run(event, tenantId) {
    if (!tenantId) return;
    await withTenantTx({ tenantId }, async (tx) => {
      for (const handle of EVENT_HANDLERS) await handle(tx, event);
    });
  },
});
