import { eq } from "drizzle-orm";
import { union } from "drizzle-orm/pg-core";
import { z } from "zod";
import { leaveBinding, withCustodianTx, withSystemTx } from "@/lib/db/privileged";
import { defineJob } from "@/lib/jobs/job";
import { tenants } from "../tenants/table";
import { users } from "../users/table";
import { beginErasure, eraseTenant } from "./erase-tenant";
import { eraseNextUser, IS_USER_DUE } from "./erase-user";
import { ERASE, IS_TENANT_DUE, queueErasure } from "./retention";

/** Well short of the time after which a job's worker is taken for dead. */
const TURN_MS = 5 * 60_000;

async function* eraseWhatIsDue(tenantId: string): AsyncGenerator<void, void> {
  if (await beginErasure(tenantId)) return yield* eraseTenant(tenantId);
  const exists = await withCustodianTx(tenantId, (tx) => tx.$count(tenants));
  while (exists && (await eraseNextUser(tenantId))) yield;
}

export const eraseJob = defineJob({
  ...ERASE,
  async run(_, tenantId) {
    if (!tenantId) return;
    const [steps, until] = [eraseWhatIsDue(tenantId), Date.now() + TURN_MS];
    await leaveBinding("tenant", async () => {
      while (!(await steps.next()).done) if (Date.now() > until) return queueErasure(tenantId);
    });
  },
});

/** One query finds the few that are due, so it is no tenant job. */
export const findErasuresJob = defineJob({
  name: "find_erasures",
  payload: z.unknown(),
  schedule: "40 * * * *",
  run: () =>
    withSystemTx(async (tx) => {
      const due = await union(
        tx.select({ id: tenants.id }).from(tenants).where(IS_TENANT_DUE),
        tx
          .select({ id: tenants.id })
          .from(users)
          .innerJoin(tenants, eq(tenants.id, users.tenantId))
          .where(IS_USER_DUE),
      );
      await Promise.all(due.map(({ id }) => queueErasure(id)));
    }),
});
