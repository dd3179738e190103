"use client";

import { SelectField, TextField } from "@/components/forms/fields";
import { FormDialog } from "@/components/forms/form-dialog";
import { useChange } from "@/components/use-api";
import type { Webhook } from "@/lib/features/webhooks/schemas";

const CONTENT_TYPES: Webhook["contentType"][] = [
  "application/cloudevents+json",
  "application/json",
];

interface WebhookDialogProps {
  /** Absent for a new one. */
  webhook?: Webhook;
  onCreated: (answer: { secret: string }) => void;
  onClose: () => void;
}

function toBody(values: { events?: string }): object {
  return { ...values, events: values.events?.split(/[\s,]+/).filter(Boolean) };
}

export function WebhookDialog({ webhook, onCreated, onClose }: WebhookDialogProps) {
  const change = useChange("webhooks");
  return (
    <FormDialog
      title={webhook ? "Edit webhook" : "New webhook"}
      submitLabel={webhook ? "Save" : "Create webhook"}
      defaults={{
        url: webhook?.url ?? "",
        events: webhook?.events.join(", ") ?? "*",
        contentType: webhook?.contentType ?? CONTENT_TYPES[0],
      }}
      onSubmit={(values) =>
        change<{ secret: string }>("POST", "webhooks", toBody(values)).then(onCreated)
      }
      onSave={
        webhook &&
        ((changes) => change("PATCH", `webhooks/${webhook.id}`, toBody(changes), "Webhook saved"))
      }
      onClose={onClose}
    >
      {webhook?.valuesOf && (
        <p className="text-muted">
          Someone who set its URL or events could read only some resources. Events of the others are
          sent with ids alone.
        </p>
      )}
      <TextField name="url" label="URL" type="url" placeholder="https://" autoComplete="off" />
      <TextField
        name="events"
        label="Events"
        autoComplete="off"
        hint="* for all, or a list such as users.*, tasks.create. The audit log shows each change's resource and action."
      />
      <SelectField
        name="contentType"
        label="Content type"
        options={CONTENT_TYPES.map((value) => ({ value, label: value }))}
        hint="The body is the same. Choose application/json if your server finds it empty."
      />
    </FormDialog>
  );
}
