CREATE TABLE "incoming_webhook_keys" (
	"tenant_id" uuid DEFAULT nullif(current_setting('app.current_tenant_id', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT bulkhead.new_id() NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"name" text NOT NULL,
	"source" text NOT NULL,
	"token_hash" text NOT NULL,
	"ending" text NOT NULL,
	"last_used_at" timestamp with time zone,
	"search" text GENERATED ALWAYS AS (bulkhead.fold(coalesce("name", '') || ' ' || coalesce("source", ''))) STORED NOT NULL,
	CONSTRAINT "incoming_webhook_keys_pkey" PRIMARY KEY("tenant_id","id"),
	CONSTRAINT "incoming_webhook_keys_token_key" UNIQUE("tenant_id","token_hash")
);
--> statement-breakpoint
ALTER TABLE "incoming_webhook_keys" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "shared_row_links" (
	"tenant_id" uuid DEFAULT nullif(current_setting('app.current_tenant_id', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT bulkhead.new_id() NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"share" text NOT NULL,
	"row_id" uuid NOT NULL,
	"row_project_id" uuid,
	"maker_id" uuid NOT NULL,
	"token_hash" text NOT NULL,
	"expires_at" timestamp with time zone NOT NULL,
	CONSTRAINT "shared_row_links_pkey" PRIMARY KEY("tenant_id","id"),
	CONSTRAINT "shared_row_links_token_key" UNIQUE("tenant_id","token_hash")
);
--> statement-breakpoint
ALTER TABLE "shared_row_links" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "incoming_webhook_keys" ADD CONSTRAINT "incoming_webhook_keys_tenant_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "shared_row_links" ADD CONSTRAINT "shared_row_links_tenant_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "shared_row_links" ADD CONSTRAINT "shared_row_links_maker_fk" FOREIGN KEY ("tenant_id","maker_id") REFERENCES "public"."users"("tenant_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "shared_row_links_row_idx" ON "shared_row_links" USING btree ("tenant_id","row_id");--> statement-breakpoint
CREATE INDEX "shared_row_links_expiry_idx" ON "shared_row_links" USING btree ("tenant_id","expires_at");--> statement-breakpoint
CREATE POLICY "maintenance" ON "incoming_webhook_keys" AS PERMISSIVE FOR ALL TO "bulkhead_maintenance" USING (current_setting('app.maintenance', true) = 'on');--> statement-breakpoint
CREATE POLICY "tenant" ON "incoming_webhook_keys" AS PERMISSIVE FOR ALL TO "bulkhead_tenant" USING (tenant_id = nullif(current_setting('app.current_tenant_id', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "custodian" ON "incoming_webhook_keys" AS PERMISSIVE FOR ALL TO "bulkhead_custodian" USING (tenant_id = nullif(current_setting('app.current_tenant_id', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "maintenance" ON "shared_row_links" AS PERMISSIVE FOR ALL TO "bulkhead_maintenance" USING (current_setting('app.maintenance', true) = 'on');--> statement-breakpoint
CREATE POLICY "tenant" ON "shared_row_links" AS PERMISSIVE FOR ALL TO "bulkhead_tenant" USING (tenant_id = nullif(current_setting('app.current_tenant_id', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "custodian" ON "shared_row_links" AS PERMISSIVE FOR ALL TO "bulkhead_custodian" USING (tenant_id = nullif(current_setting('app.current_tenant_id', true), '')::uuid);
--> statement-breakpoint
-- access: incoming_webhook_keys
ALTER TABLE "incoming_webhook_keys" FORCE ROW LEVEL SECURITY;
REVOKE ALL ON "incoming_webhook_keys" FROM PUBLIC, bulkhead_tenant, bulkhead_staff, bulkhead_sign_in, bulkhead_custodian;
GRANT SELECT, INSERT, UPDATE ("last_used_at"), DELETE ON "incoming_webhook_keys" TO bulkhead_tenant;
GRANT SELECT, INSERT, UPDATE ("name", "source", "token_hash", "ending", "last_used_at"), DELETE ON "incoming_webhook_keys" TO bulkhead_custodian;
COMMENT ON POLICY "custodian" ON "incoming_webhook_keys" IS '{"rows":"never"}';
-- end of access
--> statement-breakpoint
-- access: shared_row_links
ALTER TABLE "shared_row_links" FORCE ROW LEVEL SECURITY;
REVOKE ALL ON "shared_row_links" FROM PUBLIC, bulkhead_tenant, bulkhead_staff, bulkhead_sign_in, bulkhead_custodian;
GRANT SELECT, INSERT, DELETE ON "shared_row_links" TO bulkhead_tenant;
GRANT SELECT, INSERT, UPDATE ("share", "row_id", "row_project_id", "maker_id", "token_hash", "expires_at"), DELETE ON "shared_row_links" TO bulkhead_custodian;
COMMENT ON POLICY "custodian" ON "shared_row_links" IS '{"rows":"never"}';
-- end of access
