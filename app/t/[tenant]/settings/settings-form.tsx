"use client";

import { CheckboxField } from "@/components/forms/checkboxes";
import { TextField } from "@/components/forms/fields";
import { Form, SubmitButton } from "@/components/forms/form";
import { useAccount } from "@/components/shell/account";
import { useChange } from "@/components/use-api";
import { useResource } from "@/components/use-resource";
import type { TenantSettings } from "@/lib/features/tenants/routes";

export function SettingsForm(initial: TenantSettings) {
  const { data } = useResource(useAccount().owner, "settings", initial);
  const { name, emailDomain, allowDomainJoin, requireTwoFactor } = data;
  const change = useChange("me", "settings");
  return (
    <Form
      defaults={{ name, allowDomainJoin, requireTwoFactor }}
      onSave={(changes) => change("PATCH", "settings", changes, "Settings saved")}
    >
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
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}
