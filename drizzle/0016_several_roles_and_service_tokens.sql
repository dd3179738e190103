CREATE TABLE "service_tokens" (
	"tenant_id" uuid DEFAULT nullif(current_setting('app.current_tenant_id', true), '')::uuid,
	"tenant_key" uuid GENERATED ALWAYS AS (coalesce(tenant_id, '00000000-0000-0000-0000-000000000000'::uuid)) STORED NOT NULL,
	"id" uuid DEFAULT bulkhead.new_id() NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"name" text NOT NULL,
	"scopes" text[] NOT NULL,
	"permissions" text[] NOT NULL,
	"hash" text NOT NULL,
	"ending" text NOT NULL,
	"old_hash" text,
	"old_token_until" timestamp with time zone,
	"maker_id" uuid,
	"expires_at" timestamp with time zone,
	"last_used_at" timestamp with time zone,
	"search" text GENERATED ALWAYS AS (bulkhead.fold(coalesce("name", ''))) STORED NOT NULL,
	CONSTRAINT "service_tokens_pkey" PRIMARY KEY("tenant_key","id"),
	CONSTRAINT "service_tokens_tenant_id_key" UNIQUE NULLS NOT DISTINCT("tenant_id","id")
);
--> statement-breakpoint
ALTER TABLE "service_tokens" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "audit_events" ADD COLUMN "actor_name" text;--> statement-breakpoint
ALTER TABLE "staff_audit_events" ADD COLUMN "actor_name" text;--> statement-breakpoint
ALTER TABLE "invitations" ADD COLUMN "other_role_ids" uuid[] DEFAULT '{}' NOT NULL;--> statement-breakpoint
ALTER TABLE "roles" ADD COLUMN "is_made_by_staff" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "other_role_ids" uuid[] DEFAULT '{}' NOT NULL;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "is_service" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "service_tokens" ADD CONSTRAINT "service_tokens_tenant_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "service_tokens" ADD CONSTRAINT "service_tokens_maker_fk" FOREIGN KEY ("tenant_key","maker_id") REFERENCES "public"."users"("tenant_key","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE POLICY "maintenance" ON "service_tokens" AS PERMISSIVE FOR ALL TO "bulkhead_maintenance" USING (current_setting('app.maintenance', true) = 'on');--> statement-breakpoint
CREATE POLICY "tenant" ON "service_tokens" AS PERMISSIVE FOR ALL TO "bulkhead_tenant" USING (tenant_id = nullif(current_setting('app.current_tenant_id', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "custodian" ON "service_tokens" AS PERMISSIVE FOR ALL TO "bulkhead_custodian" USING (tenant_id = nullif(current_setting('app.current_tenant_id', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "staff" ON "service_tokens" AS PERMISSIVE FOR ALL TO "bulkhead_staff" USING (true);--> statement-breakpoint
CREATE POLICY "sign_in" ON "service_tokens" AS PERMISSIVE FOR ALL TO "bulkhead_sign_in" USING (true);--> statement-breakpoint
ALTER POLICY "global" ON "permissions" TO bulkhead_tenant USING (tenant_id is null and nullif(current_setting('app.current_tenant_id', true), '')::uuid is not null and not "for_staff");--> statement-breakpoint
ALTER POLICY "global" ON "roles" TO bulkhead_tenant USING (tenant_id is null and nullif(current_setting('app.current_tenant_id', true), '')::uuid is not null and not "for_staff");
--> statement-breakpoint
-- access: audit_events
ALTER TABLE "audit_events" FORCE ROW LEVEL SECURITY;
REVOKE ALL ON "audit_events" FROM PUBLIC, bulkhead_tenant, bulkhead_staff, bulkhead_sign_in, bulkhead_custodian;
GRANT SELECT, INSERT ON "audit_events" TO bulkhead_tenant;
GRANT SELECT, INSERT ON "audit_events" TO bulkhead_staff;
GRANT SELECT, INSERT, UPDATE ("actor_kind", "actor_id", "actor_email", "actor_name", "target_user_id", "action", "resource", "resource_id", "payload"), DELETE ON "audit_events" TO bulkhead_custodian;
COMMENT ON POLICY "custodian" ON "audit_events" IS '{}';
-- end of access
--> statement-breakpoint
-- access: invitations
ALTER TABLE "invitations" FORCE ROW LEVEL SECURITY;
REVOKE ALL ON "invitations" FROM PUBLIC, bulkhead_tenant, bulkhead_staff, bulkhead_sign_in, bulkhead_custodian;
GRANT SELECT, INSERT, UPDATE ("email", "kind", "role_id", "role_tenant_key", "other_role_ids", "invited_by", "token_hash", "expires_at"), DELETE ON "invitations" TO bulkhead_tenant;
GRANT SELECT, DELETE ON "invitations" TO bulkhead_staff;
GRANT SELECT ON "invitations" TO bulkhead_sign_in;
GRANT SELECT, INSERT, UPDATE ("email", "kind", "role_id", "role_tenant_key", "other_role_ids", "invited_by", "token_hash", "expires_at"), DELETE ON "invitations" TO bulkhead_custodian;
COMMENT ON POLICY "custodian" ON "invitations" IS '{"columns":{"token_hash":"never"}}';
-- end of access
--> statement-breakpoint
-- access: roles
ALTER TABLE "roles" FORCE ROW LEVEL SECURITY;
REVOKE ALL ON "roles" FROM PUBLIC, bulkhead_tenant, bulkhead_staff, bulkhead_sign_in, bulkhead_custodian;
GRANT SELECT, INSERT, UPDATE ("name", "description", "permissions", "for_staff", "is_made_by_staff"), DELETE ON "roles" TO bulkhead_tenant;
GRANT SELECT, INSERT, UPDATE ("name", "description", "permissions", "for_staff", "is_made_by_staff"), DELETE ON "roles" TO bulkhead_staff;
GRANT SELECT ON "roles" TO bulkhead_sign_in;
GRANT SELECT, INSERT, UPDATE ("name", "description", "permissions", "for_staff", "is_made_by_staff"), DELETE ON "roles" TO bulkhead_custodian;
COMMENT ON POLICY "custodian" ON "roles" IS '{}';
-- end of access
--> statement-breakpoint
-- access: service_tokens
ALTER TABLE "service_tokens" FORCE ROW LEVEL SECURITY;
REVOKE ALL ON "service_tokens" FROM PUBLIC, bulkhead_tenant, bulkhead_staff, bulkhead_sign_in, bulkhead_custodian;
GRANT SELECT, INSERT, UPDATE ("permissions", "hash", "ending", "old_hash", "old_token_until", "expires_at", "last_used_at"), DELETE ON "service_tokens" TO bulkhead_tenant;
GRANT SELECT, INSERT, UPDATE ("permissions", "hash", "ending", "old_hash", "old_token_until", "expires_at", "last_used_at"), DELETE ON "service_tokens" TO bulkhead_staff;
GRANT SELECT ON "service_tokens" TO bulkhead_sign_in;
GRANT SELECT, INSERT, UPDATE ("name", "scopes", "permissions", "hash", "ending", "old_hash", "old_token_until", "maker_id", "expires_at", "last_used_at"), DELETE ON "service_tokens" TO bulkhead_custodian;
COMMENT ON POLICY "custodian" ON "service_tokens" IS '{"columns":{"hash":"never","old_hash":"never","old_token_until":"never"}}';
-- end of access
--> statement-breakpoint
-- access: users
ALTER TABLE "users" FORCE ROW LEVEL SECURITY;
REVOKE ALL ON "users" FROM PUBLIC, bulkhead_tenant, bulkhead_staff, bulkhead_sign_in, bulkhead_custodian;
GRANT SELECT, INSERT, UPDATE ("email", "name", "status", "role_id", "role_tenant_key", "other_role_ids", "token_version", "email_verified_at", "deleted_at", "role_id_before_deletion", "updated_at") ON "users" TO bulkhead_tenant;
GRANT SELECT, INSERT, UPDATE ("email", "name", "status", "role_id", "role_tenant_key", "other_role_ids", "is_service", "token_version", "email_verified_at", "locked_at", "deleted_at", "role_id_before_deletion", "updated_at") ON "users" TO bulkhead_staff;
GRANT SELECT ON "users" TO bulkhead_sign_in;
GRANT SELECT, INSERT, UPDATE ("email", "name", "status", "role_id", "role_tenant_key", "other_role_ids", "is_service", "token_version", "email_verified_at", "locked_at", "deleted_at", "role_id_before_deletion", "updated_at"), DELETE ON "users" TO bulkhead_custodian;
COMMENT ON POLICY "custodian" ON "users" IS '{"isNamedByIdAlone":true}';
-- end of access
