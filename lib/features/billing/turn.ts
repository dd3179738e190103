import { eq } from "drizzle-orm";
import type { Tx } from "@/lib/db";
import { withSystemTxFor } from "@/lib/db/privileged";
import { processWide } from "@/lib/process-wide";
import { billingAccounts, type BillingAccount } from "./table";

const lastInLine = processWide("billing-turns", () => new Map<string, Promise<unknown>>());

/**
 * Runs one piece of work for a customer at a time, across all instances, so that an older reading
 * of Stripe cannot overwrite a newer. For a tenant that is no customer, it does nothing.
 */
export function inTurn<Result>(
  tenantId: string,
  work: (tx: Tx, account: BillingAccount) => Promise<Result>,
): Promise<Result | undefined> {
  const run = () =>
    withSystemTxFor(tenantId, async (tx) => {
      const [account] = await tx
        .select()
        .from(billingAccounts)
        .where(eq(billingAccounts.tenantId, tenantId))
        .for("update");
      return account && work(tx, account);
    });
  // Those in this process wait here, so that one tenant cannot fill the pool with waiters.
  const turn = (lastInLine.get(tenantId) ?? Promise.resolve()).then(run, run);
  lastInLine.set(tenantId, turn);
  return turn.finally(() => lastInLine.get(tenantId) === turn && lastInLine.delete(tenantId));
}
