"use client";

import { CheckboxField } from "@/components/forms/checkboxes";
import { Form, SubmitButton } from "@/components/forms/form";
import { Card } from "@/components/ui/card";
import { useChange } from "@/components/use-api";

export function StaffPolicyCard({ policy }: { policy: { requireTwoFactor: boolean } }) {
  const change = useChange("audit-events");
  return (
    <Card title="Staff sign-in">
      <Form defaults={policy} onSave={(changes) => change("PUT", "policy", changes, "Saved")}>
        <CheckboxField
          name="requireTwoFactor"
          label="Require two-factor authentication"
          hint="Staff without it, you too, must set it up before they go on."
        />
        <SubmitButton variant="secondary">Save</SubmitButton>
      </Form>
    </Card>
  );
}
