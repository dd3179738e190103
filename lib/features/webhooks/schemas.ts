import { z } from "zod";
import { id, instant, text } from "@/lib/http/fields";
import { listInput } from "@/lib/http/paging";
import { makerSchema } from "../users/schemas";
import { problemWithUrl } from "./address-guard";
import { mayLoopBack } from "./post";
import { CONTENT_TYPES, DELIVERY_STATUSES, PAUSE_CAUSES } from "./table";

const url = text(2000)
  .superRefine((value, context) => {
    const message = problemWithUrl(value, mayLoopBack());
    if (message) context.addIssue({ code: "custom", message });
  })
  .meta({ format: "uri" });

const patternError = "Each must be like users.create, users.* or *";
const events = z
  .array(text(100), "Must be a list")
  .min(1, patternError)
  .max(100, "Must be at most 100")
  .refine(
    (patterns) => patterns.every((pattern) => /^(\*|[a-z-]+\.(\*|[a-z_]+))$/.test(pattern)),
    patternError,
  );

const contentType = z.enum(CONTENT_TYPES, `Must be one of: ${CONTENT_TYPES.join(", ")}`).optional();

export const newWebhook = z.object({ url, events: events.default(["*"]), contentType });
export const webhookChange = z.object({
  id,
  url: url.optional(),
  events: events.optional(),
  contentType,
  enabled: z.boolean("Must be true or false").optional(),
});

export const webhookSchema = z.object({
  id,
  url: z.string(),
  events: z.array(z.string()),
  contentType: z.enum(CONTENT_TYPES),
  /** The resources whose events it gets with their values. Null for all. */
  valuesOf: z.array(z.string()).nullable().optional(),
  enabled: z.boolean(),
  pausedBecause: z.enum(PAUSE_CAUSES).nullable(),
  failingSince: instant.nullable(),
  oldSecretUntil: instant.nullable(),
  createdBy: makerSchema,
  createdAt: instant,
});

/** Only creating and rotating show the secret. */
export const webhookWithSecret = webhookSchema.extend({ secret: z.string() });

export const deliveryFilters = listInput.extend({
  webhookId: id.optional(),
  status: z.enum(DELIVERY_STATUSES, `Must be one of: ${DELIVERY_STATUSES.join(", ")}`).optional(),
});

export const deliverySchema = z.object({
  id,
  webhookId: id,
  eventId: z.string(),
  eventType: z.string(),
  body: z.string(),
  status: z.enum(DELIVERY_STATUSES),
  attempts: z.array(
    z.object({ at: z.string(), status: z.number().optional(), error: z.string().optional() }),
  ),
  nextAttemptAt: instant.nullable(),
  createdAt: instant,
});

export type NewWebhook = z.output<typeof newWebhook>;
export type WebhookChange = z.output<typeof webhookChange>;
export type Webhook = z.output<typeof webhookSchema>;
export type Delivery = z.output<typeof deliverySchema>;
