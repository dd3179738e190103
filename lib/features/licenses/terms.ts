// The dates of new licences. Pure, so that month ends and leap days can be tested by themselves.
import { addDays, type Day } from "@/lib/calendar";
import { errors } from "@/lib/http/errors";
import type { LicenseTerms } from "./access";
import { PLANS, TRIAL } from "./plans";
import type { LicenseChange, Terms } from "./schemas";
import { PAID_SERVICE_NAMES } from "./services";

export type NewTerms = Omit<LicenseTerms, "id" | "status">;
type Change = Omit<LicenseChange, "id">;

export function completeTerms({ plan, services, startsOn, endsOn, maxUsers }: Terms): NewTerms {
  const isTrial = plan === "TRIAL";
  return {
    type: isTrial ? "TRIAL" : "SUBSCRIPTION",
    plan,
    services: isTrial ? PAID_SERVICE_NAMES : services,
    startsOn,
    endsOn: endsOn ?? PLANS[plan].lastDay(startsOn),
    maxUsers,
  };
}

/** What an order comes to: one licence, or with `trialDays` a trial and the subscription that follows it. */
export function licensesFor(terms: Terms): [first: NewTerms, second?: NewTerms] {
  if (!terms.trialDays) return [completeTerms(terms)];
  const startsOn = addDays(terms.startsOn, terms.trialDays);
  return [
    completeTerms({ ...terms, plan: "TRIAL", endsOn: addDays(startsOn, -1) }),
    completeTerms({ ...terms, startsOn }),
  ];
}

export function signUpTrial(today: Day): NewTerms {
  return completeTerms({ plan: "TRIAL", services: [], startsOn: today, maxUsers: TRIAL.seats });
}

function hasPaidDaysLeft({ type, status, endsOn }: LicenseTerms, today: Day): boolean {
  return type === "SUBSCRIPTION" && status === "ACTIVE" && (endsOn === null || endsOn >= today);
}

/** The old licence's terms with the change, from today or from the old start if that is to come. */
function successor(old: LicenseTerms, change: Change, today: Day): NewTerms {
  const { plan = old.plan, services = old.services, maxUsers = old.maxUsers } = change;
  const startsOn = hasPaidDaysLeft(old, today) && old.startsOn > today ? old.startsOn : today;
  return completeTerms({ plan, services, maxUsers, startsOn });
}

/** The new term is added after the old one's last day, so an early renewal loses nothing. */
export function renewalOf(old: LicenseTerms, change: Change, today: Day): NewTerms {
  if (old.type === "TRIAL" && !change.plan)
    throw errors.badField("plan", "Required to follow a trial");
  const terms = successor(old, change, today);
  if (!hasPaidDaysLeft(old, today)) return terms;
  if (old.endsOn === null) throw errors.conflict("a lifetime licence needs no renewal");
  const afterOld = addDays(old.endsOn, 1);
  // Smaller terms wait their turn, because the days until then were paid for at the old ones.
  const isSmaller =
    terms.maxUsers < old.maxUsers || old.services.some((name) => !terms.services.includes(name));
  return {
    ...terms,
    startsOn: isSmaller ? afterOld : terms.startsOn,
    endsOn: PLANS[terms.plan].lastDay(afterOld),
  };
}

/** On the same plan the end stays. Another plan's term starts now, and never ends sooner. */
export function upgradeOf(old: LicenseTerms, change: Change, today: Day): NewTerms {
  if (old.type === "TRIAL" && !change.plan)
    throw errors.badField("plan", "Required to follow a trial");
  const terms = successor(old, change, today);
  if (old.type === "TRIAL") return terms;
  if (!hasPaidDaysLeft(old, today))
    throw errors.conflict("this licence has ended; renew it instead");
  if (terms.endsOn === null) return terms;
  if (old.endsOn === null) throw errors.badField("plan", "Would put an end to a lifetime licence");
  const keepsEnd = terms.plan === old.plan || terms.endsOn < old.endsOn;
  return keepsEnd ? { ...terms, endsOn: old.endsOn } : terms;
}
