"use client";

import type { ServiceToken } from "@/lib/features/service-tokens/schemas";
import type { CreatedToken } from "@/lib/features/tokens/schemas";
import { ScopesField } from "../account/scopes-field";
import { warnOfIdle } from "../account/warn-of-idle";
import { SelectField, TextField } from "../forms/fields";
import { FormDialog } from "../forms/form-dialog";
import { useChange } from "../use-api";

interface Props {
  onSecret: (token: string) => void;
  onClose: () => void;
}

const LIFETIMES = [
  { value: "never", label: "Never" },
  ...[30, 90, 365].map((days) => ({ value: String(days), label: `In ${days} days` })),
];

const OVERLAPS = [
  { value: "0", label: "At once" },
  { value: "1", label: "In an hour" },
  { value: "24", label: "In a day" },
  { value: "168", label: "In a week" },
];

const daysOf = (choice: string) => (choice === "never" ? null : Number(choice) || undefined);

export function NewServiceTokenDialog({ onSecret, onClose }: Props) {
  const change = useChange("service-tokens");
  return (
    <FormDialog
      isWide
      title="New service token"
      description="Within its scopes, it may do what you may do now. It keeps that if your roles change, or you leave."
      submitLabel="Create token"
      defaults={{ name: "", scopes: [], days: "never" }}
      onSubmit={async ({ days, ...values }) => {
        const body = { ...values, expiresInDays: daysOf(days) };
        onSecret(warnOfIdle(await change<CreatedToken>("POST", "service-tokens", body)).token);
      }}
      onClose={onClose}
    >
      <TextField name="name" label="Name" placeholder="Nightly sync" autoComplete="off" />
      <ScopesField kind="service" />
      <SelectField name="days" label="Expires" options={LIFETIMES} />
    </FormDialog>
  );
}

export function RotateDialog({ token, onSecret, onClose }: Props & { token: ServiceToken }) {
  const change = useChange("service-tokens");
  const lifetimes = token.isExpired ? LIFETIMES : [{ value: "", label: "As before" }, ...LIFETIMES];
  return (
    <FormDialog
      title={`Rotate ${token.name}`}
      description="It gets a new secret, and keeps its scopes and rights."
      submitLabel="Rotate"
      defaults={{ hours: "24", days: token.isExpired ? "90" : "" }}
      onSubmit={async ({ hours, days }) => {
        const body = { overlapHours: Number(hours), expiresInDays: daysOf(days) };
        onSecret(
          (await change<CreatedToken>("POST", `service-tokens/${token.id}/rotate`, body)).token,
        );
      }}
      onClose={onClose}
    >
      <SelectField
        name="hours"
        label="The old secret ends"
        options={OVERLAPS}
        hint="If it has leaked, end it at once."
      />
      <SelectField name="days" label="The new one expires" options={lifetimes} />
    </FormDialog>
  );
}
