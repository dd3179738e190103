import { z } from "zod";
import { dayOf, daysBetween } from "@/lib/calendar";
import { clearable, day, id, instant } from "@/lib/http/fields";
import { DENIAL_REASONS } from "./access";
import { LICENSE_STATUSES, LICENSE_TYPES, PLAN_NAMES, TRIAL } from "./plans";
import { PAID_SERVICE_NAMES, SERVICE_NAMES } from "./services";

const oneOf = (values: readonly string[]) => `Must be one of: ${values.join(", ")}`;

export const planName = z.enum(PLAN_NAMES, oneOf(PLAN_NAMES));
export const paidPlanName = planName.exclude(
  ["TRIAL"],
  oneOf(PLAN_NAMES.filter((name) => name !== "TRIAL")),
);
export const serviceName = z.enum(SERVICE_NAMES, oneOf(SERVICE_NAMES));

/** The free services need no listing, and are dropped. */
export const serviceList = z
  .array(z.string("Must be text"), "Must be a list of services")
  .refine((names) => names.every((name) => serviceName.safeParse(name).success), {
    error: `Has an unknown service; there are: ${PAID_SERVICE_NAMES.join(", ")}`,
  })
  .overwrite((names) => PAID_SERVICE_NAMES.filter((name) => names.includes(name)));

const seatsError = "Must be a whole number from 1 to 1,000,000";
export const seatCap = z.int(seatsError).min(1, seatsError).max(1_000_000, seatsError);

const trialError = "Must be a whole number of days from 1 to 365";

const termFields = z.object({
  /** Follows from the plan when it is left out. */
  type: z.enum(LICENSE_TYPES, oneOf(LICENSE_TYPES)).optional(),
  plan: planName,
  services: serviceList,
  startsOn: day.default(() => dayOf()),
  /** Follows from the plan when it is left out. */
  endsOn: clearable(day),
  maxUsers: seatCap,
  /** A trial of this many days begins on `startsOn`, and the subscription on the day after it. */
  trialDays: z.int(trialError).min(1, trialError).max(365, trialError).nullish(),
});

export type Terms = z.output<typeof termFields>;

function checkTerms(
  { type, plan, startsOn, endsOn, trialDays }: Terms,
  context: z.RefinementCtx,
): void {
  const refuse = (field: keyof Terms, message: string) =>
    context.addIssue({ code: "custom", path: [field], message });
  if (type && (type === "TRIAL") !== (plan === "TRIAL")) {
    refuse(
      "plan",
      type === "TRIAL" ? "Must be TRIAL for a trial" : "Must be a paid plan for a subscription",
    );
  }
  if (endsOn && plan === "LIFETIME") refuse("endsOn", "Must be empty: a lifetime plan has no end");
  else if (endsOn && endsOn < startsOn) refuse("endsOn", "Must not be before the start");
  if (trialDays && plan === "TRIAL")
    refuse("trialDays", "Must be empty: a trial comes before a subscription");
  else if (trialDays && endsOn && daysBetween(startsOn, endsOn) < trialDays)
    refuse("endsOn", "Must be after the trial");
}

export const licenseTerms = termFields.superRefine(checkTerms);
export const newLicense = termFields.extend({ tenantId: id }).superRefine(checkTerms);
export const newTrial = termFields
  .extend({
    tenantId: id,
    plan: z.literal("TRIAL", "Must be TRIAL for a trial").default("TRIAL"),
    services: serviceList.default(PAID_SERVICE_NAMES),
    maxUsers: seatCap.default(TRIAL.seats),
  })
  .superRefine(checkTerms);

/** What is left out stays as it is in the licence that this replaces. */
export const licenseChange = z.object({
  id,
  plan: paidPlanName.optional(),
  services: serviceList.optional(),
  maxUsers: seatCap.optional(),
});

export const licenseSchema = z.object({
  id,
  tenantId: id,
  type: z.enum(LICENSE_TYPES),
  plan: z.enum(PLAN_NAMES),
  /** EXPIRED from the day after its end, whether or not the job has marked it. */
  status: z.enum(LICENSE_STATUSES),
  hasBegun: z.boolean(),
  startsOn: z.iso.date(),
  endsOn: z.iso.date().nullable(),
  maxUsers: z.number(),
  services: z.array(z.string()),
  createdAt: instant,
});

export const accessSchema = z.object({
  allowed: z.boolean(),
  reason: z.enum(DENIAL_REASONS).optional(),
});

export type LicenseChange = z.output<typeof licenseChange>;
export type License = z.output<typeof licenseSchema>;
