"use client";

import { useWatch } from "react-hook-form";
import { CheckboxGroup } from "@/components/forms/checkboxes";
import { SelectField, TextField } from "@/components/forms/fields";
import { PAID_PLAN_OPTIONS, SERVICE_OPTIONS } from "@/components/subscription/labels";
import { addDays, dayOf } from "@/lib/calendar";
import { PLANS, TRIAL, type LicenseType, type Plan } from "@/lib/features/licenses/plans";
import { PAID_SERVICE_NAMES } from "@/lib/features/licenses/services";
import { formatUtcDay } from "@/lib/format";

interface LicenseValues {
  type: LicenseType;
  plan: Plan;
  startsOn: string;
  endsOn: string;
  maxUsers: number;
  /** NaN while its field is empty. */
  trialDays: number | null;
  services: string[];
}

const TYPES = [
  { value: "SUBSCRIPTION", label: "Subscription" },
  { value: "TRIAL", label: "Trial" },
];

export function newLicenseValues(): LicenseValues {
  return {
    type: "SUBSCRIPTION",
    plan: "1_YEAR",
    startsOn: dayOf(),
    endsOn: "",
    maxUsers: TRIAL.seats,
    trialDays: null,
    services: PAID_SERVICE_NAMES,
  };
}

/** Without what the form has hidden. */
export function toTerms(values: LicenseValues): LicenseValues {
  const plan = values.type === "TRIAL" ? "TRIAL" : values.plan;
  const trialDays = plan === "TRIAL" || Number.isNaN(values.trialDays) ? null : values.trialDays;
  return { ...values, plan, trialDays, endsOn: plan === "LIFETIME" ? "" : values.endsOn };
}

/** A licence's terms, as the whole form or under its field `license`. */
export function LicenseFields({ prefix = "" }: { prefix?: "" | "license." }) {
  const values = useWatch() as LicenseValues & { license: LicenseValues };
  const { plan, startsOn, trialDays } = toTerms(prefix ? values.license : values);
  const isSound = /^[12]\d{3}-/.test(startsOn) && Math.abs(trialDays ?? 0) <= 365;
  const paidFrom = isSound && addDays(startsOn, trialDays ?? 0);
  const usualEnd = paidFrom && PLANS[plan].lastDay(paidFrom);
  return (
    <>
      <div className="grid grid-cols-2 gap-4 sm:auto-cols-fr sm:grid-flow-col sm:grid-cols-none">
        <SelectField name={`${prefix}type`} label="Type" options={TYPES} />
        {plan !== "TRIAL" && (
          <SelectField name={`${prefix}plan`} label="Plan" options={PAID_PLAN_OPTIONS} />
        )}
        <TextField name={`${prefix}maxUsers`} label="Most users" type="number" min={1} />
      </div>
      <div className="grid gap-4 sm:auto-cols-fr sm:grid-flow-col">
        <TextField
          name={`${prefix}startsOn`}
          label="First day"
          type="date"
          hint="Days begin and end in UTC."
        />
        {plan !== "TRIAL" && (
          <TextField
            name={`${prefix}trialDays`}
            label="Trial days"
            type="number"
            min={1}
            isOptional
            hint={
              trialDays && paidFrom ? `Paid from ${formatUtcDay(paidFrom)}` : "A trial comes first."
            }
          />
        )}
        {plan !== "LIFETIME" && (
          <TextField
            name={`${prefix}endsOn`}
            label="Last day"
            type="date"
            isOptional
            hint={usualEnd && `If empty: ${formatUtcDay(usualEnd)}`}
          />
        )}
      </div>
      {plan === "TRIAL" ? (
        <p className="text-muted">A trial opens every service.</p>
      ) : (
        <CheckboxGroup name={`${prefix}services`} label="Services" options={SERVICE_OPTIONS} />
      )}
    </>
  );
}
