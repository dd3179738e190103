import { z } from "zod";
import { bearerOf } from "@/lib/auth/session-token";
import { withBinding } from "@/lib/binding/bind";
import { HttpError } from "@/lib/http/errors";
import { parseInput, parseJson, readBody } from "@/lib/http/input";
import { publicStreamRoute, type StreamRoute } from "@/lib/http/route";
import type { Actor } from "../audit/record";
import type { Service } from "../licenses/services";
import { admitSender } from "./admit-sender";
import type { IncomingSource } from "./sources";

/** The tenant whose key was sent. It is a scope for `withTenantTx`, and a context for `audit`. */
export interface IncomingContext {
  tenantId: string;
  actor: Actor;
  key: { id: string; name: string };
}

/** The request as it came, which is what a provider signs. */
export interface Delivery {
  body: Buffer;
  headers: Headers;
}

interface Definition<Input extends z.ZodType> {
  summary: string;
  source: IncomingSource;
  service: Service;
  /** The body: JSON, or a form's fields. */
  input: Input;
  /** For a provider that also signs. It runs before the body is parsed. */
  isSigned?(context: IncomingContext, delivery: Delivery): boolean | Promise<boolean>;
  /** What it returns is not sent. */
  handle(context: IncomingContext, input: z.output<Input>, delivery: Delivery): Promise<unknown>;
}

function contentOf({ body, headers }: Delivery): unknown {
  const isForm = /^application\/x-www-form-urlencoded/i.test(headers.get("content-type") ?? "");
  // `curl -d` calls JSON a form.
  if (!isForm || /^\s*[[{]/.test(body.toString())) return parseJson(body);
  return Object.fromEntries(new URLSearchParams(body.toString()));
}

/** A route that another service posts to, with a key that names the tenant. See docs/links.md. */
export function incomingWebhookRoute<Input extends z.ZodType>(
  definition: Definition<Input>,
): StreamRoute {
  return publicStreamRoute({
    summary: definition.summary,
    permission: "public",
    service: definition.service,
    // Before the key is looked up. `admitSender` then counts for each tenant.
    limit: "incomingFromAddress",
    json: {
      query: z.object({ token: z.string().optional() }),
      body: definition.input,
      answer: z.object({ received: z.literal(true) }),
    },
    async stream(visitor, request) {
      const { headers, url } = request;
      // First, so that holding the body back cannot outlast the key.
      const delivery = { headers, body: await readBody(request) };
      const token = new URL(url).searchParams.get("token") ?? bearerOf(headers);
      const { tenantId, id, name } = await admitSender(visitor, token, definition);
      const actor: Actor = { kind: "system", id, email: null };
      const context = { tenantId, actor, key: { id, name } };

      await withBinding({ tenantId, userId: null }, async () => {
        if (definition.isSigned && !(await definition.isSigned(context, delivery)))
          throw new HttpError(401, { error: "invalid signature" });
        const input = parseInput(definition.input, contentOf(delivery));
        await definition.handle(context, input, delivery);
      });
      return Response.json({ received: true });
    },
  });
}
