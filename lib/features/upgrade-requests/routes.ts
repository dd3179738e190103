import { z } from "zod";
import { readAsTenant, withTenantTx } from "@/lib/db";
import { listRows, ownRows, rowKey } from "@/lib/db/rows";
import { found } from "@/lib/http/errors";
import { byId } from "@/lib/http/fields";
import { listInput, pageOf } from "@/lib/http/paging";
import { spend } from "@/lib/http/rate-limit";
import { tenantRoute } from "@/lib/http/route";
import { enqueue } from "@/lib/jobs/job";
import { audit } from "../audit/record";
import { lockTenant } from "../tenants/lock-tenant";
import { notifyStaffJob } from "./notify-job";
import { newUpgradeRequest, upgradeRequestSchema } from "./schemas";
import { upgradeRequests } from "./table";

const resource = "upgrade-requests";
const billing = { permission: "billing:write", service: "billing" } as const;

export const upgradeRequestRoutes = {
  list: tenantRoute({
    ...billing,
    summary: "The tenant's open request to upgrade, if it has one",
    input: listInput,
    output: pageOf(upgradeRequestSchema),
    handle: (caller, input) => readAsTenant(caller, () => listRows(upgradeRequests, input)),
  }),

  create: tenantRoute({
    ...billing,
    summary: "Ask staff for another plan. This replaces an open request",
    input: newUpgradeRequest,
    output: upgradeRequestSchema,
    status: 201,
    async handle(caller, input) {
      await spend("mailToStaff", caller.tenantId);
      return withTenantTx(caller, async (tx) => {
        const { adminEmail } = await lockTenant(tx, caller.tenantId);
        await tx.delete(upgradeRequests).where(ownRows(upgradeRequests));
        const values = {
          ...input,
          askedByEmail: caller.isService ? adminEmail : caller.user.email,
        };
        const row = found(await tx.insert(upgradeRequests).values(values).returning());
        await enqueue(tx, notifyStaffJob, { id: row.id });
        await audit(caller, { action: "create", resource, resourceId: row.id, payload: input });
        return row;
      });
    },
  }),

  delete: tenantRoute({
    ...billing,
    summary: "Withdraw a request to upgrade",
    input: byId,
    output: z.void(),
    status: 204,
    handle: (caller, { id }) =>
      withTenantTx(caller, async (tx) => {
        found(await tx.delete(upgradeRequests).where(rowKey(upgradeRequests, id)).returning());
        await audit(caller, { action: "withdraw", resource, resourceId: id });
      }),
  }),
};
