import { z } from "zod";
import { readAsTenant, withTenantTx } from "@/lib/db";
import { listRows } from "@/lib/db/rows";
import { byId } from "@/lib/http/fields";
import { listInput, pageOf } from "@/lib/http/paging";
import { tenantRoute } from "@/lib/http/route";
import { audit } from "../audit/record";
import { withMakers } from "../users/maker";
import { incomingWebhookRoute } from "./incoming-webhook-route";
import { createKey, deleteKey, resource } from "./operations";
import { createdKey, keySchema, newKey } from "./schemas";
import { incomingWebhookKeys } from "./table";

const managing = { permission: "webhooks:write", service: "administration" } as const;

export const incomingKeyRoutes = {
  list: tenantRoute({
    ...managing,
    summary: "List the keys of incoming webhooks",
    input: listInput,
    output: pageOf(keySchema),
    handle: (caller, input) =>
      readAsTenant(caller, async (tx) =>
        withMakers(tx, await listRows(incomingWebhookKeys, input)),
      ),
  }),
  create: tenantRoute({
    ...managing,
    summary: "Make a key for an incoming webhook, which is shown only this once",
    input: newKey,
    output: createdKey,
    status: 201,
    handle: createKey,
  }),
  delete: tenantRoute({
    ...managing,
    summary: "Delete the key of an incoming webhook",
    input: byId,
    output: z.void(),
    status: 204,
    handle: deleteKey,
  }),
};

export const connectionTestRoute = incomingWebhookRoute({
  summary: "Show in the audit log that another service gets through",
  source: "connection-test",
  service: "administration",
  input: z.unknown(),
  handle(context) {
    const { id, name } = context.key;
    const event = { action: "test", resource, resourceId: id, payload: { name }, isQuiet: true };
    return withTenantTx(context, () => audit(context, event));
  },
});
