"use client";

import { Check, CreditCard, Lock } from "lucide-react";
import { ListView } from "@/components/lists/list-view";
import { useList } from "@/components/lists/use-list";
import { planLabel, termLabel } from "@/components/subscription/labels";
import { LICENSE_COLUMNS } from "@/components/subscription/license-columns";
import { useSubscription } from "@/components/subscription/subscription";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Facts } from "@/components/ui/facts";
import { StatusBadge } from "@/components/ui/status-badge";
import { PAID_SERVICES } from "@/lib/features/licenses/catalogue";
import type { License } from "@/lib/features/licenses/schemas";
import type { Subscription } from "@/lib/features/licenses/subscription";
import { formatDay, plural } from "@/lib/format";

/** A cancelled licence did not run to its last day, and a lifetime one has none. */
function lastDayOf({ status, expiresAt }: Subscription): [string, string][] {
  return expiresAt && status !== "CANCELLED"
    ? [["Good through", `${formatDay(expiresAt)}, in UTC`]]
    : [];
}

export function PlanDetails() {
  const subscription = useSubscription();
  const { status, daysLeft, maxUsers, allowedServices } = subscription;
  const history = useList<License>("licenses");
  return (
    <>
      <div className="grid gap-4 lg:grid-cols-2">
        <Card title={planLabel(subscription)} action={<StatusBadge status={status} />}>
          <Facts
            facts={[
              ["Term", daysLeft ? `${plural(daysLeft, "day")} left` : termLabel(subscription)],
              ...lastDayOf(subscription),
              ["Seats", maxUsers],
            ]}
          />
        </Card>
        <Card title="Services">
          <ul className="space-y-2.5">
            {Object.entries(PAID_SERVICES).map(([name, { label, description }]) => (
              <li key={name} className="flex gap-2.5">
                {allowedServices.includes(name) ? (
                  <Check role="img" aria-label="Included:" className="mt-0.5 text-accent" />
                ) : (
                  <Lock role="img" aria-label="Locked:" className="mt-0.5 text-muted" />
                )}
                <p>
                  <span className="font-medium">{label}</span>{" "}
                  <span className="text-muted">{description}</span>
                </p>
              </li>
            ))}
          </ul>
        </Card>
      </div>
      <h2 className="mb-3 font-semibold">History</h2>
      <ListView
        noun="licences"
        list={history}
        columns={LICENSE_COLUMNS}
        empty={<EmptyState icon={<CreditCard />} title="No licences yet" />}
      />
    </>
  );
}
