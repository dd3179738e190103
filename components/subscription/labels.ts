import { PAID_SERVICES } from "@/lib/features/licenses/catalogue";
import { PLAN_NAMES, PLANS } from "@/lib/features/licenses/plans";
import { isPaidService } from "@/lib/features/licenses/services";
import type { Subscription } from "@/lib/features/licenses/subscription";
import { formatUtcDay, plural } from "@/lib/format";

export function planLabel({ plan }: Pick<Subscription, "plan">): string {
  return plan ? PLANS[plan].label : "No plan";
}

/** "12 days left", "Ended 3 Mar 2026 (UTC)" and the like. */
export function termLabel({ status, daysLeft, startsAt, expiresAt }: Subscription): string {
  if (status === "NONE") return "No licence";
  if (status === "PENDING" && startsAt) return `Begins ${formatUtcDay(startsAt)}`;
  if (status === "CANCELLED") return "Cancelled";
  if (!expiresAt) return status === "ACTIVE" ? "Never ends" : "Ended";
  if (daysLeft === null) return `Ended ${formatUtcDay(expiresAt)}`;
  if (daysLeft > 30) return `Until ${formatUtcDay(expiresAt)}`;
  return daysLeft === 0 ? "Last day (UTC)" : `${plural(daysLeft, "day")} left`;
}

export function servicesLabel(services: string[]): string {
  const labels = services.map((name) => (isPaidService(name) ? PAID_SERVICES[name].label : name));
  return labels.join(", ") || "No paid services";
}

export const PLAN_OPTIONS = PLAN_NAMES.map((value) => ({ value, label: PLANS[value].label }));
export const PAID_PLAN_OPTIONS = PLAN_OPTIONS.filter(({ value }) => value !== "TRIAL");
export const SERVICE_OPTIONS = Object.entries(PAID_SERVICES).map(([value, { label }]) => ({
  value,
  label,
}));
