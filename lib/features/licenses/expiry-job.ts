// Marks ended licences and mails about them. Access is decided by dates, and never waits for this.
import { and, eq, lte, sql } from "drizzle-orm";
import { z } from "zod";
import { addDays, dayOf, daysBetween, type Day } from "@/lib/calendar";
import type { Tx } from "@/lib/db";
import { withSystemTx } from "@/lib/db/privileged";
import { formatUtcDay } from "@/lib/format";
import { defineJob } from "@/lib/jobs/job";
import { audit, SYSTEM_ACTOR } from "../audit/record";
import { renewsByItself } from "../billing/account";
import { lockTenant } from "../tenants/lock-tenant";
import { isInForce } from "./access";
import { dropCachedAccess } from "./access-cache";
import { mailAdmins } from "./mail-admins";
import { licenseReminders, licenses, type LicenseRow } from "./table";

/** Days before the last day. Only the nearest that is due is sent, so downtime causes no burst. */
const REMINDER_DAYS = { TRIAL: [1, 3], SUBSCRIPTION: [1, 7, 30] };
const EARLIEST_REMINDER = Math.max(...Object.values(REMINDER_DAYS).flat());

/** Marks the licence, or notes the reminder. Returns the news, unless it has gone out before. */
async function advance(
  tx: Tx,
  license: LicenseRow,
  endsOn: Day,
  today: Day,
): Promise<string | undefined> {
  const { id, tenantId, type, plan } = license;
  if (endsOn < today) {
    await tx
      .update(licenses)
      .set({ status: "EXPIRED" })
      .where(and(eq(licenses.tenantId, tenantId), eq(licenses.id, id)));
    await audit(
      { tenantId, actor: SYSTEM_ACTOR },
      { action: "expire", resource: "licenses", resourceId: id, payload: { plan } },
    );
    await dropCachedAccess(tenantId);
    return `${type.toLowerCase()} has ended`;
  }
  const daysBefore = REMINDER_DAYS[type].find((days) => daysBetween(today, endsOn) <= days);
  if (daysBefore === undefined || (await renewsByItself(tx, tenantId))) return undefined;
  const noted = await tx
    .insert(licenseReminders)
    .values({ tenantId, licenseId: id, daysBefore })
    .onConflictDoNothing()
    .returning();
  return noted.length > 0 ? `${type.toLowerCase()} ends on ${formatUtcDay(endsOn)}` : undefined;
}

function attendTo({ id, tenantId }: LicenseRow, today: Day): Promise<void> {
  return withSystemTx(async (tx) => {
    const tenant = await lockTenant(tx, tenantId);
    const active = await tx
      .select()
      .from(licenses)
      .where(and(eq(licenses.tenantId, tenantId), eq(licenses.status, "ACTIVE")));
    const license = active.find((row) => row.id === id);
    if (!license?.endsOn) return;

    const news = await advance(tx, license, license.endsOn, today);
    const firstDayWithout = license.endsOn < today ? today : addDays(license.endsOn, 1);
    const isFollowed = active.some((other) => isInForce(other, new Date(firstDayWithout)));
    if (news && !isFollowed && tenant.status === "ACTIVE") await mailAdmins(tx, tenant, news);
  });
}

export async function attendToEndingLicenses(today: Day): Promise<void> {
  const ending = await withSystemTx((tx) =>
    tx
      .select()
      .from(licenses)
      .where(and(sql`status = 'ACTIVE'`, lte(licenses.endsOn, addDays(today, EARLIEST_REMINDER)))),
  );
  // Each has its own transaction, so that one failure holds up no other. The retry takes it again.
  const failures: unknown[] = [];
  for (const license of ending)
    await attendTo(license, today).catch((error) => failures.push(error));
  if (failures.length > 0) throw failures[0];
}

export const licenseExpiryJob = defineJob({
  name: "attend_to_ending_licenses",
  payload: z.unknown(),
  schedule: "5 * * * *",
  run: () => attendToEndingLicenses(dayOf()),
});
