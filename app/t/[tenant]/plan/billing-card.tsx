"use client";

import { useMutation } from "@tanstack/react-query";
import { useEffect, useState } from "react";
import { useAccount } from "@/components/shell/account";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { toastError, useChange } from "@/components/use-api";
import { useResource } from "@/components/use-resource";
import type { Billing } from "@/lib/features/billing/schemas";
import { GRACE_DAYS } from "@/lib/features/billing/terms";
import { PLANS, type PaidPlan } from "@/lib/features/licenses/plans";
import { formatUtcDay, plural } from "@/lib/format";
import { PurchaseDialog } from "./purchase-dialog";
import { useStripePage } from "./use-stripe-page";

function summaryOf({ subscription, lifetimeSeats }: Billing) {
  if (lifetimeSeats > 0) {
    const title = `${PLANS.LIFETIME.label} · ${plural(lifetimeSeats, "seat")}`;
    return { title, detail: "Paid once. Nothing renews.", action: "Add seats" };
  }
  if (!subscription)
    return {
      title: "No subscription",
      detail: "Pay online, and your licence starts at once.",
      action: "Choose a plan",
    };
  const { plan, seats, status, periodEndsOn } = subscription;
  const details = {
    RENEWING: `Renews on ${formatUtcDay(periodEndsOn)}.`,
    ENDING: `Cancelled. It ends on ${formatUtcDay(periodEndsOn)}, unless you resume it.`,
    PAYMENT_DUE: "Waiting for payment.",
  };
  const title = `${PLANS[plan].label} · ${plural(seats, "seat")}`;
  return { title, detail: details[status], action: "Change plan or seats" };
}

/** Stripe makes the invoice of a single payment a moment after it sends the browser back. */
const SECOND_LOOK_MS = 5000;

/** On the way back from Stripe, so that the page does not wait for the webhook. */
function useRefresh(hasReturned: boolean): boolean {
  const change = useChange("billing", "licenses", "subscriptions/me", "upgrade-requests");
  const { mutate, isPending } = useMutation({
    mutationFn: () => change("POST", "billing/refresh"),
    onError: toastError,
  });
  useEffect(() => {
    if (!hasReturned) return;
    mutate();
    const timer = setTimeout(mutate, SECOND_LOOK_MS);
    return () => clearTimeout(timer);
  }, [hasReturned, mutate]);
  return isPending;
}

interface BillingCardProps {
  initial: Billing;
  /** The plan that was picked on the pricing page. */
  picked: PaidPlan | undefined;
  hasReturned: boolean;
}

export function BillingCard({ initial, picked, hasReturned }: BillingCardProps) {
  const billing = useResource(useAccount().owner, "billing", initial).data;
  const [isBuying, setIsBuying] = useState(picked !== undefined);
  const isRefreshing = useRefresh(hasReturned);
  const goToStripe = useStripePage();
  const portal = useMutation({
    mutationFn: () => goToStripe("billing/portal"),
    onError: toastError,
  });
  const { title, detail, action } = summaryOf(billing);
  const status = billing.subscription?.status ?? "RENEWING";
  return (
    <>
      {status === "PAYMENT_DUE" && (
        <Notice tone="danger">
          Your last payment did not go through. Give another card under Manage billing: your licence
          ends {GRACE_DAYS} days after the last day that was paid for.
        </Notice>
      )}
      <Card className="flex flex-wrap items-center justify-between gap-x-6 gap-y-4">
        <div>
          <h2 className="font-semibold">{title}</h2>
          <p aria-live="polite" className="mt-1 text-muted">
            {isRefreshing ? "Checking with Stripe…" : detail}
          </p>
        </div>
        <div className="flex flex-wrap gap-2">
          {billing.hasPortal && (
            <Button
              variant={status === "RENEWING" ? "secondary" : "primary"}
              isBusy={portal.isPending}
              onClick={() => portal.mutate()}
            >
              Manage billing
            </Button>
          )}
          <Button
            variant={status === "RENEWING" ? "primary" : "secondary"}
            onClick={() => setIsBuying(true)}
          >
            {action}
          </Button>
        </div>
      </Card>
      {isBuying && (
        <PurchaseDialog
          title={action}
          billing={billing}
          picked={picked}
          onClose={() => setIsBuying(false)}
        />
      )}
    </>
  );
}
