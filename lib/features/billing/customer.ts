import type Stripe from "stripe";
import { withSystemTxFor } from "@/lib/db/privileged";
import type { TenantCaller } from "@/lib/http/caller";
import { log } from "@/lib/log";
import { findAccount } from "./account";
import { isBillingOn } from "./enabled";
import { connectToStripe, ifMissing } from "./stripe";
import { billingAccounts } from "./table";
import { inTurn } from "./turn";

/** Stored before any Checkout opens, so that no event can come for a customer that is not known. */
export async function provideCustomer(stripe: Stripe, caller: TenantCaller): Promise<void> {
  const { tenantId, tenant, user } = caller;
  if (await withSystemTxFor(tenantId, (tx) => findAccount(tx, tenantId))) return;
  const { id: customerId } = await stripe.customers.create({
    name: tenant.name,
    email: user.email,
    metadata: { tenantId },
  });
  const stored = await withSystemTxFor(tenantId, (tx) =>
    tx.insert(billingAccounts).values({ tenantId, customerId }).onConflictDoNothing().returning(),
  );
  // Another request was quicker.
  if (stored.length === 0) await stripe.customers.del(customerId);
}

/** Stripe then ends its subscriptions at once and drops its cards. It keeps the invoices. */
export async function eraseCustomer(tenantId: string): Promise<void> {
  await inTurn(tenantId, async (_, { customerId }) => {
    if (isBillingOn()) await (await connectToStripe()).customers.del(customerId).catch(ifMissing);
    else log().warn({ customerId }, "Stripe has no keys here; delete this customer by hand");
  });
}
