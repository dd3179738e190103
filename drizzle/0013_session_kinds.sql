ALTER TABLE "sessions" ADD COLUMN "is_browser" boolean;--> statement-breakpoint
ALTER TABLE "sessions" ADD COLUMN "token_version" integer;--> statement-breakpoint
-- Only a password could open a session for a program.
UPDATE "sessions" s SET "token_version" = u."token_version", "is_browser" = nullif(s."method" <> 'password', false)
FROM "users" u WHERE u."tenant_key" = s."tenant_key" AND u."id" = s."user_id";
--> statement-breakpoint
-- access: sessions
ALTER TABLE "sessions" FORCE ROW LEVEL SECURITY;
REVOKE ALL ON "sessions" FROM PUBLIC, bulkhead_tenant, bulkhead_staff, bulkhead_sign_in, bulkhead_custodian;
GRANT SELECT, INSERT, UPDATE ("method", "is_browser", "token_version", "user_agent", "address", "last_used_at", "expires_at", "impersonator"), DELETE ON "sessions" TO bulkhead_tenant;
GRANT SELECT, INSERT, UPDATE ("method", "is_browser", "token_version", "user_agent", "address", "last_used_at", "expires_at", "impersonator"), DELETE ON "sessions" TO bulkhead_staff;
GRANT SELECT, INSERT, UPDATE ("user_id", "method", "is_browser", "token_version", "user_agent", "address", "last_used_at", "expires_at", "impersonator"), DELETE ON "sessions" TO bulkhead_custodian;
COMMENT ON POLICY "custodian" ON "sessions" IS '{"rows":"never"}';
-- end of access
