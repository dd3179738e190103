-- system-wide: an archive has no tenant here until its import has ended; only staff see these rows
CREATE TABLE "tenant_imports" (
	"id" uuid PRIMARY KEY DEFAULT bulkhead.new_id() NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	"name" text NOT NULL,
	"size" bigint NOT NULL,
	"status" text DEFAULT 'UPLOADING' NOT NULL,
	"slug" text,
	"with_credentials" boolean DEFAULT false NOT NULL,
	"attempt" integer DEFAULT 0 NOT NULL,
	"progress" jsonb,
	"planned_id" uuid,
	"imported_id" uuid,
	"warnings" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"error" text
);
--> statement-breakpoint
ALTER TABLE "tenant_imports" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "tenants" ADD COLUMN "audit_retention_days" integer;--> statement-breakpoint
ALTER TABLE "tenants" ADD CONSTRAINT "tenants_audit_retention_in_range" CHECK (audit_retention_days between 1 and 3650);--> statement-breakpoint
CREATE POLICY "maintenance" ON "tenant_imports" AS PERMISSIVE FOR ALL TO "bulkhead_maintenance" USING (current_setting('app.maintenance', true) = 'on');--> statement-breakpoint
CREATE POLICY "staff" ON "tenant_imports" AS PERMISSIVE FOR ALL TO "bulkhead_staff" USING (true);
--> statement-breakpoint
-- access: tenant_imports
ALTER TABLE "tenant_imports" FORCE ROW LEVEL SECURITY;
REVOKE ALL ON "tenant_imports" FROM PUBLIC, bulkhead_tenant, bulkhead_staff, bulkhead_sign_in, bulkhead_custodian;
GRANT SELECT, INSERT, UPDATE ("updated_at", "name", "size", "status", "slug", "with_credentials", "attempt", "progress", "planned_id", "imported_id", "warnings", "error"), DELETE ON "tenant_imports" TO bulkhead_staff;
-- end of access
--> statement-breakpoint
-- access: tenants
ALTER TABLE "tenants" FORCE ROW LEVEL SECURITY;
REVOKE ALL ON "tenants" FROM PUBLIC, bulkhead_tenant, bulkhead_staff, bulkhead_sign_in, bulkhead_custodian;
GRANT SELECT, UPDATE ("name", "kind", "allow_domain_join", "require_two_factor", "audit_retention_days", "updated_at") ON "tenants" TO bulkhead_tenant;
GRANT SELECT, INSERT, UPDATE ("slug", "name", "status", "kind", "email_domain", "allow_domain_join", "require_two_factor", "admin_email", "technical_contacts", "quotas", "metadata", "created_by", "retention_days", "audit_retention_days", "deleted_at", "status_before_deletion", "erasure_began_at", "updated_at") ON "tenants" TO bulkhead_staff;
GRANT SELECT, INSERT ON "tenants" TO bulkhead_sign_in;
GRANT SELECT, INSERT, UPDATE ("slug", "name", "status", "kind", "email_domain", "allow_domain_join", "require_two_factor", "admin_email", "technical_contacts", "quotas", "metadata", "created_by", "retention_days", "audit_retention_days", "deleted_at", "status_before_deletion", "erasure_began_at", "updated_at"), DELETE ON "tenants" TO bulkhead_custodian;
COMMENT ON POLICY "custodian" ON "tenants" IS '{"columns":{"metadata":"private","deleted_at":"never","erasure_began_at":"never"}}';
-- end of access
