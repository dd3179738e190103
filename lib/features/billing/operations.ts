// What a tenant's admin does. Each leads to a page of Stripe's, and only there is anything paid.
import type Stripe from "stripe";
import { sessionOf } from "@/lib/auth/recent-sign-in";
import { dayOf } from "@/lib/calendar";
import type { TenantCaller } from "@/lib/http/caller";
import { errors } from "@/lib/http/errors";
import { spend } from "@/lib/http/rate-limit";
import { publicUrl } from "@/lib/settings";
import { audit } from "../audit/record";
import { isLive } from "../licenses/subscription";
import { countSeats } from "../users/seats";
import { describeBilling } from "./account";
import { noteOfPaidDays } from "./carry-over";
import { providePortalConfiguration, providePrice } from "./catalogue";
import { provideCustomer } from "./customer";
import { grantsOf, lifetimeSeatsOf, liveSubscription, standingOf } from "./grants";
import { readLedger, type Ledger, type Subscription } from "./ledger";
import type { Billing, Order } from "./schemas";
import { awaitsSinglePayment, expireCheckouts } from "./stop-charges";
import { connectToStripe } from "./stripe";
import { syncBilling } from "./sync";
import { inTurn } from "./turn";

interface Visit {
  stripe: Stripe;
  caller: TenantCaller;
  customer: string;
}

const planPage = ({ tenant }: TenantCaller, query = "") =>
  publicUrl(`/t/${tenant.slug}/plan${query}`);

/** Tells the plan page to read Stripe at once, and not wait for the event. */
const RETURNED = "?from=stripe";

/** Only a person of the tenant's own spends its money: no impersonator, and no access token. */
async function admitPayer(caller: TenantCaller): Promise<Stripe> {
  if (caller.impersonation) throw errors.refused("IMPERSONATION_CANNOT_PAY");
  sessionOf(caller);
  const stripe = await connectToStripe();
  // Invoices go to this address.
  if (!caller.user.emailVerified) throw errors.refused("EMAIL_NOT_VERIFIED");
  await spend("billing", caller.tenantId);
  return stripe;
}

async function portalUrl(
  { stripe, caller, customer }: Visit,
  flow?: Stripe.BillingPortal.SessionCreateParams.FlowData,
): Promise<string> {
  const { url } = await stripe.billingPortal.sessions.create({
    customer,
    configuration: await providePortalConfiguration(stripe, flow !== undefined),
    return_url: planPage(caller, RETURNED),
    flow_data: flow,
  });
  return url;
}

/** The portal shows what the change costs, takes the payment, and changes the subscription in place. */
async function changeUrl(visit: Visit, subscription: Subscription, { plan, seats }: Order) {
  const { status } = standingOf(subscription);
  if (status === "PAYMENT_DUE")
    throw errors.conflict("a payment is due; settle it under Manage billing first");
  if (status === "ENDING")
    throw errors.conflict("the subscription is cancelled; resume it under Manage billing first");
  if (plan === subscription.plan && seats === subscription.seats)
    throw errors.conflict("you have this plan and these seats already");
  const price = await providePrice(visit.stripe, plan);
  return portalUrl(visit, {
    type: "subscription_update_confirm",
    subscription_update_confirm: {
      subscription: subscription.id,
      items: [{ id: subscription.itemId, price, quantity: seats }],
    },
    after_completion: {
      type: "redirect",
      redirect: { return_url: planPage(visit.caller, RETURNED) },
    },
  });
}

async function checkoutUrl({ stripe, caller, customer }: Visit, { plan, seats }: Order) {
  const { url } = await stripe.checkout.sessions.create({
    customer,
    client_reference_id: caller.tenantId,
    line_items: [{ price: await providePrice(stripe, plan), quantity: seats }],
    success_url: planPage(caller, RETURNED),
    cancel_url: planPage(caller),
    ...(plan === "LIFETIME"
      ? // Licences follow from paid invoices, and a single payment has none unless asked.
        { mode: "payment", invoice_creation: { enabled: true } }
      : {
          mode: "subscription",
          subscription_data: { metadata: noteOfPaidDays(caller.licenses, new Date()) },
        }),
  });
  if (!url) throw new Error("Stripe gave a Checkout session with no URL.");
  return url;
}

async function urlFor(visit: Visit, ledger: Ledger, { plan, seats }: Order): Promise<string> {
  if (ledger.hasPendingCharge || (await awaitsSinglePayment(visit.stripe, visit.customer, ledger)))
    throw errors.conflict("a payment is still on its way; try again once it has arrived");
  const owned = lifetimeSeatsOf(grantsOf(ledger, dayOf()));
  if (owned === 0 && visit.caller.licenses.some((one) => one.plan === "LIFETIME" && isLive(one)))
    throw errors.conflict("your lifetime licence is from our staff; ask them for more seats");
  if (plan === "LIFETIME") {
    if (seats <= owned) throw errors.badField("seats", `Must be more than the ${owned} you own`);
    return checkoutUrl(visit, { plan, seats: seats - owned });
  }
  if (owned > 0) throw errors.conflict("you have a lifetime plan; add seats to that", "plan");
  const subscription = liveSubscription(ledger);
  return subscription
    ? changeUrl(visit, subscription, { plan, seats })
    : checkoutUrl(visit, { plan, seats });
}

function redirectTo(url: string | undefined): { url: string } {
  if (!url) throw errors.conflict("nothing has been bought here yet");
  return { url };
}

export async function beginPurchase(caller: TenantCaller, order: Order): Promise<{ url: string }> {
  const stripe = await admitPayer(caller);
  await provideCustomer(stripe, caller);
  const url = await inTurn(caller.tenantId, async (tx, { customerId: customer }) => {
    const { used } = await countSeats(tx, caller.tenantId);
    if (order.seats < used) throw errors.badField("seats", `Must be at least the ${used} in use`);
    // In this order, an earlier Checkout is either dead or in the ledger. So two cannot both be paid.
    await expireCheckouts(stripe, customer);
    const url = await urlFor(
      { stripe, caller, customer },
      await readLedger(stripe, customer),
      order,
    );
    await audit(caller, { action: "checkout", resource: "billing", payload: order });
    return url;
  });
  return redirectTo(url);
}

export async function openPortal(caller: TenantCaller): Promise<{ url: string }> {
  const stripe = await admitPayer(caller);
  const url = await inTurn(caller.tenantId, async (_, { customerId: customer }) => {
    const url = await portalUrl({ stripe, caller, customer });
    await audit(caller, { action: "open_portal", resource: "billing" });
    return url;
  });
  return redirectTo(url);
}

export async function refreshBilling(caller: TenantCaller): Promise<Billing> {
  await spend("billing", caller.tenantId);
  await syncBilling(caller.tenantId);
  return describeBilling(caller);
}
