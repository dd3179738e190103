"use client";

import { Lock } from "lucide-react";
import type { ReactNode } from "react";
import type { DenialReason } from "@/lib/features/licenses/access";
import { PAID_SERVICES } from "@/lib/features/licenses/catalogue";
import type { PaidService } from "@/lib/features/licenses/services";
import { formatUtcDay } from "@/lib/format";
import { useAccount } from "../shell/account";
import { ButtonLink } from "../ui/button";
import { EmptyState } from "../ui/empty-state";
import { useAccess, useSubscription } from "./subscription";

const REASONS: Record<DenialReason, string> = {
  NOT_SUBSCRIBED: "Your plan does not include it.",
  TRIAL_EXPIRED: "Your trial has ended. Your data is kept, and comes back with a plan.",
  SUBSCRIPTION_EXPIRED:
    "Your subscription has ended. Your data is kept, and comes back when you renew.",
};

/** Says why a service is locked, and how to get it. */
export function Locked({
  service,
  reason,
  level,
}: {
  service: PaidService;
  reason: DenialReason;
  level?: 1 | 2;
}) {
  const { can, home } = useAccount();
  const { status, startsAt } = useSubscription();
  const begins =
    status === "PENDING" && startsAt && `Your licence begins on ${formatUtcDay(startsAt)}.`;
  const mayAsk = can("billing:write") && !begins;
  const action = (
    <ButtonLink href={`${home}/plan`} variant={mayAsk ? "primary" : "secondary"}>
      {mayAsk ? "Upgrade your plan" : "See the plan"}
    </ButtonLink>
  );
  return (
    <div className="rounded-xl border bg-surface">
      <EmptyState
        level={level}
        icon={<Lock />}
        title={`${PAID_SERVICES[service].label} is locked`}
        action={action}
      >
        {begins || `${REASONS[reason]} ${mayAsk ? "" : "Ask an admin to upgrade."}`}
      </EmptyState>
    </div>
  );
}

/** Shows its children while the licence opens `service`, and else the reason. */
export function Gated({ service, children }: { service: PaidService; children: ReactNode }) {
  const access = useAccess(service);
  return access.allowed ? children : <Locked service={service} reason={access.reason} />;
}
