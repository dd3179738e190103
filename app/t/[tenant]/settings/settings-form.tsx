"use client";

import { CheckboxField } from "@/components/forms/checkboxes";
import { TextField } from "@/components/forms/fields";
import { Form, SubmitButton } from "@/components/forms/form";
import { useAccount } from "@/components/shell/account";
import { useChange } from "@/components/use-api";
import { useResource } from "@/components/use-resource";
import type { TenantSettings } from "@/lib/features/tenants/routes";
import { useRetentionQuestion } from "./retention-question";

export function SettingsForm(initial: TenantSettings) {
  const { data } = useResource(useAccount().owner, "settings", initial);
  const { name, emailDomain, allowDomainJoin, requireTwoFactor, auditRetentionDays } = data;
  const change = useChange("me", "settings");
  const [question, askIfShorter] = useRetentionQuestion();
  const defaults = { name, allowDomainJoin, requireTwoFactor, auditRetentionDays };
  async function save(changes: Partial<typeof defaults>) {
    await askIfShorter(changes.auditRetentionDays);
    await change("PATCH", "settings", changes, "Settings saved");
  }
  return (
    <>
      <Form defaults={defaults} onSave={save}>
        <TextField name="name" label="Organisation name" />
        <CheckboxField
          name="requireTwoFactor"
          label="Require two-factor authentication"
          hint="Members without it, you too, must set it up before they go on."
        />
        {emailDomain ? (
          <CheckboxField
            name="allowDomainJoin"
            label={`Let anyone with an address at ${emailDomain} join`}
            hint="They prove the address by mail, take a seat, and get the role Tenant user."
          />
        ) : (
          <p className="text-muted">
            To let colleagues join by their work address, ask our staff to set your email domain.
          </p>
        )}
        <TextField
          name="auditRetentionDays"
          label="Days to keep the audit log"
          type="number"
          min={1}
          placeholder="For ever"
          hint="Older events are deleted each day. Leave it empty to keep them all."
        />
        <SubmitButton>Save</SubmitButton>
      </Form>
      {question}
    </>
  );
}
