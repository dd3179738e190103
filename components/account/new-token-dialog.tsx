"use client";

import type { CreatedToken } from "@/lib/features/tokens/schemas";
import { SelectField, TextField } from "../forms/fields";
import { FormDialog } from "../forms/form-dialog";
import { useChange } from "../use-api";
import { ScopesField } from "./scopes-field";
import { warnOfIdle } from "./warn-of-idle";

const LIFETIMES = [7, 30, 90, 365].map((days) => ({
  value: String(days),
  label: `In ${days} days`,
}));

export function NewTokenDialog({
  onCreated,
  onClose,
}: {
  onCreated: (token: string) => void;
  onClose: () => void;
}) {
  const change = useChange("tokens");
  return (
    <FormDialog
      isWide
      title="New access token"
      description="It acts as you, within its scopes, and never beyond what you may do at the time."
      submitLabel="Create token"
      defaults={{ name: "", scopes: [], days: "90" }}
      onSubmit={async ({ days, ...values }) => {
        const body = { ...values, expiresInDays: Number(days) };
        onCreated(warnOfIdle(await change<CreatedToken>("POST", "tokens", body)).token);
      }}
      onClose={onClose}
    >
      <TextField name="name" label="Name" placeholder="Nightly report" autoComplete="off" />
      <ScopesField kind="personal" />
      <SelectField name="days" label="Expires" options={LIFETIMES} />
    </FormDialog>
  );
}
