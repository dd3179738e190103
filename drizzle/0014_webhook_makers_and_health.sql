ALTER TABLE "incoming_webhook_keys" ADD COLUMN "maker_id" uuid;--> statement-breakpoint
ALTER TABLE "webhooks" ADD COLUMN "content_type" text DEFAULT 'application/cloudevents+json' NOT NULL;--> statement-breakpoint
ALTER TABLE "webhooks" ADD COLUMN "maker_id" uuid;--> statement-breakpoint
ALTER TABLE "webhooks" ADD COLUMN "held_until" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "webhooks" ADD COLUMN "failing_since" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "webhooks" ADD COLUMN "paused_because" text;--> statement-breakpoint
ALTER TABLE "incoming_webhook_keys" ADD CONSTRAINT "incoming_webhook_keys_maker_fk" FOREIGN KEY ("tenant_id","maker_id") REFERENCES "public"."users"("tenant_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "webhooks" ADD CONSTRAINT "webhooks_maker_fk" FOREIGN KEY ("tenant_id","maker_id") REFERENCES "public"."users"("tenant_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "webhooks" ADD CONSTRAINT "webhooks_content_type_known" CHECK (content_type in ('application/cloudevents+json', 'application/json'));--> statement-breakpoint
ALTER TABLE "webhooks" ADD CONSTRAINT "webhooks_pause_cause_known" CHECK (paused_because in ('GONE', 'FAILING'));
--> statement-breakpoint
-- access: incoming_webhook_keys
ALTER TABLE "incoming_webhook_keys" FORCE ROW LEVEL SECURITY;
REVOKE ALL ON "incoming_webhook_keys" FROM PUBLIC, bulkhead_tenant, bulkhead_staff, bulkhead_sign_in, bulkhead_custodian;
GRANT SELECT, INSERT, UPDATE ("last_used_at"), DELETE ON "incoming_webhook_keys" TO bulkhead_tenant;
GRANT SELECT, INSERT, UPDATE ("name", "source", "token_hash", "ending", "maker_id", "last_used_at"), DELETE ON "incoming_webhook_keys" TO bulkhead_custodian;
COMMENT ON POLICY "custodian" ON "incoming_webhook_keys" IS '{"rows":"never"}';
-- end of access
--> statement-breakpoint
-- access: webhooks
ALTER TABLE "webhooks" FORCE ROW LEVEL SECURITY;
REVOKE ALL ON "webhooks" FROM PUBLIC, bulkhead_tenant, bulkhead_staff, bulkhead_sign_in, bulkhead_custodian;
GRANT SELECT, INSERT, UPDATE ("url", "events", "values_of", "enabled", "content_type", "maker_id", "encrypted_secret", "encrypted_old_secret", "old_secret_until", "is_silent", "held_until", "failing_since", "paused_because"), DELETE ON "webhooks" TO bulkhead_tenant;
GRANT SELECT, INSERT, UPDATE ("url", "events", "values_of", "enabled", "content_type", "maker_id", "encrypted_secret", "encrypted_old_secret", "old_secret_until", "is_silent", "held_until", "failing_since", "paused_because"), DELETE ON "webhooks" TO bulkhead_custodian;
COMMENT ON POLICY "custodian" ON "webhooks" IS '{"sealed":{"encrypted_secret":"webhook secret","encrypted_old_secret":"webhook secret"}}';
-- end of access
--> statement-breakpoint
-- The audit log knows who made those that exist.
UPDATE "webhooks" made SET maker_id = u.id
FROM "audit_events" e JOIN "users" u ON u.tenant_id = e.tenant_id AND u.id = e.actor_id
WHERE e.tenant_id = made.tenant_id AND e.resource_id = made.id
  AND e.resource = 'webhooks' AND e.action = 'create' AND u.email NOT LIKE '%@erased.invalid';
--> statement-breakpoint
-- The audit log knows who made those that exist.
UPDATE "incoming_webhook_keys" made SET maker_id = u.id
FROM "audit_events" e JOIN "users" u ON u.tenant_id = e.tenant_id AND u.id = e.actor_id
WHERE e.tenant_id = made.tenant_id AND e.resource_id = made.id
  AND e.resource = 'incoming-webhook-keys' AND e.action = 'create' AND u.email NOT LIKE '%@erased.invalid';
