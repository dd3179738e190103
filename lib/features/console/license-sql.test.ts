import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { addDays, dayOf } from "@/lib/calendar";
import { withSystemTx } from "@/lib/db/privileged";
import { newTenant } from "@/tests/support/accounts";
import { tenants } from "../tenants/table";
import { currentPlan, isLicensed, lastLicensedDay } from "./license-sql";

// Citus refuses a subquery on a sharded table that refers to a reference table's row.
test.skipIf(process.env.CITUS_URL)(
  "a tenant's licence can be read as columns of its row",
  async () => {
    const { tenantId } = await newTenant();
    const on = (day: string) =>
      withSystemTx((tx) =>
        tx
          .select({ plan: currentPlan(day), licensed: isLicensed(day), last: lastLicensedDay(day) })
          .from(tenants)
          .where(eq(tenants.id, tenantId)),
      );
    const [{ last, ...now }] = await on(dayOf());
    expect(now).toEqual({ plan: "TRIAL", licensed: true });
    expect(await on(addDays(last!, 1))).toEqual([{ plan: "TRIAL", licensed: false, last: null }]);
  },
);
