// What has expired opens nothing, but it names devices, addresses and people. So it is not kept.
import { and, isNull, lt, sql } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import { z } from "zod";
import { mailedTokens } from "@/lib/auth/table";
import {
  leaveBinding,
  withCustodianTx,
  withSignInTx,
  withStaffTx,
  withSystemTx,
} from "@/lib/db/privileged";
import { ownRows } from "@/lib/db/rows";
import { mine } from "@/lib/db/user-rows";
import { rateLimits } from "@/lib/http/rate-limit-table";
import { defineJob } from "@/lib/jobs/job";
import { defineTenantJob } from "@/lib/jobs/tenant-job";
import { sharedRowLinks } from "../row-sharing/table";
import { sessions } from "../sessions/table";
import { users } from "../users/table";

const OF_ACCOUNTS = [sessions, mailedTokens];

const hasExpired = (table: { expiresAt: PgColumn }) => lt(table.expiresAt, sql`now()`);

export const pruneExpiredJob = defineTenantJob({
  name: "prune_expired",
  schedule: "10 4 * * *",
  isForEveryStatus: true,
  async run(tenantId) {
    // A transaction each, so that it never holds one table's rows while it waits for another's.
    for (const table of [...OF_ACCOUNTS, sharedRowLinks])
      await leaveBinding("tenant", () =>
        withCustodianTx(tenantId, (tx) =>
          tx.delete(table).where(and(ownRows(table), hasExpired(table))),
        ),
      );
  },
});

/** The same for what belongs to no tenant. */
export const prunePlatformJob = defineJob({
  name: "prune_expired_of_platform",
  payload: z.unknown(),
  schedule: "10 4 * * *",
  async run() {
    // The limiter does this by a timer, which a short-lived process never reaches.
    await withSignInTx((tx) => tx.delete(rateLimits).where(lt(rateLimits.expire, Date.now())));
    const staff = await withSystemTx((tx) =>
      tx.select({ userId: users.id }).from(users).where(isNull(users.tenantId)),
    );
    for (const { userId } of staff)
      for (const table of OF_ACCOUNTS)
        await withStaffTx({ tenantId: null, userId }, (tx) =>
          tx.delete(table).where(and(mine(table), hasExpired(table))),
        );
  },
});
