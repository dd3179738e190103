ALTER TABLE "webhooks" ADD COLUMN "values_of" text[];--> statement-breakpoint
ALTER TABLE "workspace_members" ADD COLUMN "role_before" text;--> statement-breakpoint
CREATE INDEX "audit_events_address_change_idx" ON "audit_events" USING btree ("tenant_id") WHERE action = 'change_email';
--> statement-breakpoint
-- access: webhooks
ALTER TABLE "webhooks" FORCE ROW LEVEL SECURITY;
REVOKE ALL ON "webhooks" FROM PUBLIC, bulkhead_tenant, bulkhead_staff, bulkhead_sign_in, bulkhead_custodian;
GRANT SELECT, INSERT, UPDATE ("url", "events", "values_of", "enabled", "encrypted_secret", "encrypted_old_secret", "old_secret_until", "is_silent"), DELETE ON "webhooks" TO bulkhead_tenant;
GRANT SELECT, INSERT, UPDATE ("url", "events", "values_of", "enabled", "encrypted_secret", "encrypted_old_secret", "old_secret_until", "is_silent"), DELETE ON "webhooks" TO bulkhead_custodian;
COMMENT ON POLICY "custodian" ON "webhooks" IS '{"sealed":{"encrypted_secret":"webhook secret","encrypted_old_secret":"webhook secret"}}';
-- end of access
--> statement-breakpoint
-- access: workspace_members
ALTER TABLE "workspace_members" FORCE ROW LEVEL SECURITY;
REVOKE ALL ON "workspace_members" FROM PUBLIC, bulkhead_tenant, bulkhead_staff, bulkhead_sign_in, bulkhead_custodian;
GRANT SELECT, INSERT, UPDATE ("role", "role_before"), DELETE ON "workspace_members" TO bulkhead_tenant;
GRANT SELECT ON "workspace_members" TO bulkhead_staff;
GRANT SELECT, INSERT, UPDATE ("workspace_id", "user_id", "role", "role_before"), DELETE ON "workspace_members" TO bulkhead_custodian;
COMMENT ON POLICY "custodian" ON "workspace_members" IS '{}';
-- end of access
