import { randomBytes } from "node:crypto";
import { Webhook } from "standardwebhooks";
import { decrypt, encrypt } from "@/lib/secrets";
import { SECRET_CONTEXT, type DeliveryRow, type WebhookRow } from "./table";

export function newSecret(): { secret: string; encryptedSecret: string } {
  const secret = `whsec_${randomBytes(32).toString("base64")}`;
  return { secret, encryptedSecret: encrypt(SECRET_CONTEXT, secret) };
}

/** The Standard Webhooks headers. Undefined if the secret was stored under another AUTH_SECRET. */
export function signedHeaders(
  webhook: WebhookRow,
  { eventId, body }: DeliveryRow,
  now: Date,
): Record<string, string> | undefined {
  const old =
    webhook.oldSecretUntil && webhook.oldSecretUntil > now ? webhook.encryptedOldSecret : null;
  const secrets = [webhook.encryptedSecret, old].flatMap(
    (encrypted) => (encrypted && decrypt(SECRET_CONTEXT, encrypted)) || [],
  );
  if (secrets.length === 0) return undefined;
  return {
    "content-type": `${webhook.contentType}; charset=utf-8`,
    "webhook-id": eventId,
    "webhook-timestamp": String(Math.floor(now.getTime() / 1000)),
    "webhook-signature": secrets
      .map((secret) => new Webhook(secret).sign(eventId, now, body))
      .join(" "),
  };
}
