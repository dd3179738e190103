"use client";

import { SelectField, TextField } from "@/components/forms/fields";
import { FormDialog } from "@/components/forms/form-dialog";
import { useAccount } from "@/components/shell/account";
import { useChange } from "@/components/use-api";
import type { CreatedKey } from "@/lib/features/incoming-webhook-keys/schemas";
import { INCOMING_SOURCES } from "@/lib/features/incoming-webhook-keys/sources";

interface NewKeyDialogProps {
  onCreated: (key: CreatedKey) => void;
  onClose: () => void;
}

export function NewKeyDialog({ onCreated, onClose }: NewKeyDialogProps) {
  const { can } = useAccount();
  const change = useChange("incoming-webhook-keys");
  const sources = Object.entries(INCOMING_SOURCES)
    .filter(([, { permission }]) => can(permission))
    .map(([value, { label }]) => ({ value, label }));
  return (
    <FormDialog
      title="New incoming webhook"
      description="It belongs to the organisation, and works until it is deleted."
      submitLabel="Create URL"
      defaults={{ name: "", source: sources[0]?.value }}
      onSubmit={(values) =>
        change<CreatedKey>("POST", "incoming-webhook-keys", values).then(onCreated)
      }
      onClose={onClose}
    >
      <TextField name="name" label="Name" placeholder="Our website" autoComplete="off" />
      <SelectField name="source" label="Source" options={sources} />
    </FormDialog>
  );
}
