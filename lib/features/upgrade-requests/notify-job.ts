import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { withSystemTxFor } from "@/lib/db/privileged";
import { tenantKeyOf } from "@/lib/db/tenant-key";
import { plural } from "@/lib/format";
import { defineJob } from "@/lib/jobs/job";
import { queueMail } from "@/lib/mail/queue";
import { publicUrl } from "@/lib/settings";
import { PLANS } from "../licenses/plans";
import { nameInMail } from "../tenants/name-in-mail";
import { tenants } from "../tenants/table";
import { workingAccountsWith } from "../users/queries";
import { upgradeRequests } from "./table";

/** A job, because a tenant's own scope cannot see who the staff are. */
export const notifyStaffJob = defineJob({
  name: "notify_staff_of_upgrade_request",
  payload: z.object({ id: z.guid() }),
  run: ({ id }, tenantId) =>
    withSystemTxFor(tenantKeyOf(tenantId), async (tx) => {
      const [row] = await tx
        .select()
        .from(upgradeRequests)
        .innerJoin(tenants, eq(tenants.id, upgradeRequests.tenantId))
        .where(
          and(eq(upgradeRequests.tenantId, tenantKeyOf(tenantId)), eq(upgradeRequests.id, id)),
        );
      if (!row) return;
      const { upgrade_requests: request, tenants: tenant } = row;
      const wish = `${PLANS[request.plan].label}, ${plural(request.maxUsers, "seat")}`;
      const name = await nameInMail(tx, tenant.id);
      const news = `${name ?? "An unconfirmed organisation"} asks to upgrade`;
      for (const { email } of await workingAccountsWith(tx, null, "licenses:write")) {
        await queueMail(tx, {
          to: email,
          isUnasked: !name,
          subject: news,
          heading: news,
          paragraphs: [`${name ? request.askedByEmail : "It"} asks for: ${wish}.`],
          actions: [{ label: "Open the tenant", url: publicUrl(`/admin/tenants/${tenant.id}`) }],
        });
      }
    }),
});
