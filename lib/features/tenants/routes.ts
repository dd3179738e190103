import { eq, sql } from "drizzle-orm";
import { z } from "zod";
import { readAsTenant, withTenantTx } from "@/lib/db";
import { errors, found } from "@/lib/http/errors";
import { id, line, noInput, shownAddress } from "@/lib/http/fields";
import { tenantRoute } from "@/lib/http/route";
import { audit } from "../audit/record";
import { auditRetentionDays, superviseRetention } from "../audit/retention";
import { assertMayGiveAccess } from "../impersonation/lasting-access";
import { GLOBAL_ROLES } from "../roles/catalogue";
import { assertHolds } from "../roles/granting";
import { lockTenant } from "./lock-tenant";
import { tenants } from "./table";

const settingsSchema = z.object({
  id,
  slug: z.string(),
  name: z.string(),
  emailDomain: shownAddress.nullable(),
  allowDomainJoin: z.boolean(),
  requireTwoFactor: z.boolean(),
  retentionDays: z.number(),
  auditRetentionDays: z.number().nullable(),
});

export type TenantSettings = z.output<typeof settingsSchema>;

const managing = {
  permission: "settings:write",
  service: "administration",
  output: settingsSchema,
} as const;

export const settingsRoutes = {
  get: tenantRoute({
    ...managing,
    summary: "Get the tenant's settings",
    input: noInput,
    handle: (caller) =>
      readAsTenant(caller, (tx) =>
        tx.select().from(tenants).where(eq(tenants.id, caller.tenantId)),
      ).then(found),
  }),

  update: tenantRoute({
    ...managing,
    summary: "Change the tenant's settings",
    input: z.object({
      name: line().optional(),
      allowDomainJoin: z.boolean("Must be true or false").optional(),
      requireTwoFactor: z.boolean("Must be true or false").optional(),
      auditRetentionDays: auditRetentionDays.optional(),
    }),
    handle: (caller, change) =>
      withTenantTx(caller, async (tx) => {
        const tenant = await lockTenant(tx, caller.tenantId);
        const { id, emailDomain, allowDomainJoin, requireTwoFactor } = tenant;
        if (change.allowDomainJoin && !emailDomain) {
          throw errors.badField(
            "allowDomainJoin",
            "Needs an email domain, which only staff can set",
          );
        }
        // It admits people with a role, so it needs what adding them would.
        if (change.allowDomainJoin && !allowDomainJoin) {
          assertHolds(caller, ["users:write", ...GLOBAL_ROLES.TENANT_USER.permissions]);
          assertMayGiveAccess(caller);
        }
        if (requireTwoFactor && change.requireTwoFactor === false) assertMayGiveAccess(caller);
        await superviseRetention(caller, tenant.auditRetentionDays, change.auditRetentionDays);
        await audit(caller, {
          action: "update",
          resource: "settings",
          resourceId: id,
          payload: change,
        });
        const update = tx.update(tenants).set({ ...change, updatedAt: sql`now()` });
        return found(await update.where(eq(tenants.id, id)).returning());
      }),
  }),
};
