"use client";

import { warnOfIdle } from "@/components/account/warn-of-idle";
import { SelectField, TextField } from "@/components/forms/fields";
import { FormDialog } from "@/components/forms/form-dialog";
import { useChange } from "@/components/use-api";
import type { Webhook } from "@/lib/features/webhooks/schemas";
import { EventsField } from "./events-field";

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

type Answer = { secret: string; warnings?: string[] };

export function WebhookDialog({ webhook, onCreated, onClose }: WebhookDialogProps) {
  const change = useChange("webhooks");
  return (
    <FormDialog
      isWide
      title={webhook ? "Edit webhook" : "New webhook"}
      submitLabel={webhook ? "Save" : "Create webhook"}
      defaults={{
        url: webhook?.url ?? "",
        events: webhook?.events ?? ["*"],
        contentType: webhook?.contentType ?? CONTENT_TYPES[0],
      }}
      onSubmit={(values) =>
        change<Answer>("POST", "webhooks", values).then(warnOfIdle).then(onCreated)
      }
      onSave={
        webhook &&
        ((changes) =>
          change<Answer>("PATCH", `webhooks/${webhook.id}`, changes, "Webhook saved").then(
            warnOfIdle,
          ))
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
      <EventsField />
      <SelectField
        name="contentType"
        label="Content type"
        options={CONTENT_TYPES.map((value) => ({ value, label: value }))}
        hint="The body is the same. Choose application/json if your server finds it empty."
      />
    </FormDialog>
  );
}
