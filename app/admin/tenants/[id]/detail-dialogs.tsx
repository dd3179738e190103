"use client";

import { useState } from "react";
import { reapply, reapplyToRecord } from "@/components/forms/changes";
import { TextAreaField, TextField } from "@/components/forms/fields";
import { FormDialog } from "@/components/forms/form-dialog";
import { RepeatedFields } from "@/components/forms/repeated-fields";
import { useLatest } from "@/components/use-api";
import type { TenantDetail } from "@/lib/features/console/schemas";
import { errors } from "@/lib/http/errors";
import { useTenant } from "./tenant-context";

interface Closable {
  onClose: () => void;
}

/** The API takes each of these fields whole, so an edit is made anew to the tenant's latest state. */
function useSave() {
  const { tenant: current, path, change } = useTenant();
  const [opened] = useState(current);
  const latest = useLatest();
  const save = async (edit: (latest: TenantDetail) => object) =>
    change("PATCH", path, edit(await latest<TenantDetail>(path)), "Tenant saved");
  return { tenant: opened, save };
}

export function ContactsDialog({ onClose }: Closable) {
  const { tenant, save } = useSave();
  return (
    <FormDialog
      isWide
      title="Technical contacts"
      submitLabel="Save"
      defaults={{ technicalContacts: tenant.technicalContacts }}
      onSave={({ technicalContacts: edited = [] }) =>
        save((latest) => ({
          technicalContacts: reapply(tenant.technicalContacts, edited, latest.technicalContacts),
        }))
      }
      onClose={onClose}
    >
      <RepeatedFields name="technicalContacts" noun="contact" blank={{ name: "", email: "" }}>
        {(prefix) => (
          <>
            <TextField name={`${prefix}name`} label="Name" />
            <TextField name={`${prefix}email`} label="Email" type="email" />
          </>
        )}
      </RepeatedFields>
    </FormDialog>
  );
}

/** The API's quotas are keyed by name, so what concerns a row's place is checked here. */
function toQuotas(rows: { name: string; limit: number }[]): Record<string, number> {
  const quotas = new Map<string, number>();
  for (const [index, { name, limit }] of rows.entries()) {
    const key = name.trim();
    if (!key || quotas.has(key))
      throw errors.badField(`rows.${index}.name`, key ? "Is listed twice" : "Required");
    if (!Number.isSafeInteger(limit) || limit < 0)
      throw errors.badField(`rows.${index}.limit`, "Must be a whole number, 0 or more");
    quotas.set(key, limit);
  }
  return Object.fromEntries(quotas);
}

export function QuotasDialog({ onClose }: Closable) {
  const { tenant, save } = useSave();
  return (
    <FormDialog
      isWide
      title="Quotas"
      description="Named limits for the product's features to read. Files read storageBytes. Seats are set by the licence."
      submitLabel="Save"
      defaults={{ rows: Object.entries(tenant.quotas).map(([name, limit]) => ({ name, limit })) }}
      onSave={({ rows = [] }) =>
        save((latest) => ({
          quotas: reapplyToRecord(tenant.quotas, toQuotas(rows), latest.quotas),
        }))
      }
      onClose={onClose}
    >
      <RepeatedFields name="rows" noun="quota" blank={{ name: "", limit: 0 }}>
        {(prefix) => (
          <>
            <TextField name={`${prefix}name`} label="Name" />
            <TextField name={`${prefix}limit`} label="Limit" type="number" min={0} />
          </>
        )}
      </RepeatedFields>
    </FormDialog>
  );
}

function parseMetadata(text: string): object {
  let value: unknown;
  try {
    value = JSON.parse(text.trim() || "{}");
  } catch (error) {
    throw errors.badField("metadata", `Must be JSON: ${(error as Error).message}`);
  }
  if (value instanceof Object && !Array.isArray(value)) return value;
  throw errors.badField("metadata", "Must be a JSON object");
}

export function MetadataDialog({ onClose }: Closable) {
  const { tenant, save } = useSave();
  return (
    <FormDialog
      isWide
      title="Metadata"
      description="The staff's own notes. The tenant does not see them."
      submitLabel="Save"
      defaults={{ metadata: JSON.stringify(tenant.metadata, null, 2) }}
      onSave={({ metadata = "" }) =>
        save((latest) => ({
          metadata: reapplyToRecord(tenant.metadata, parseMetadata(metadata), latest.metadata),
        }))
      }
      onClose={onClose}
    >
      <TextAreaField
        name="metadata"
        label="JSON object"
        rows={8}
        spellCheck={false}
        className="font-mono"
      />
    </FormDialog>
  );
}
