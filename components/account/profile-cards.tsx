"use client";

import { useState } from "react";
import type { Security } from "@/lib/features/account/routes";
import { TextField } from "../forms/fields";
import { Form, SubmitButton } from "../forms/form";
import { NewPasswordField } from "../forms/new-password-field";
import { useAccount } from "../shell/account";
import { Card } from "../ui/card";
import { Notice } from "../ui/notice";
import { useChange } from "../use-api";
import { useResource } from "../use-resource";

export function ProfileCards({ initial }: { initial: Security }) {
  const { user, owner } = useAccount();
  const { hasPassword } = useResource(owner, "me/security", initial).data;
  const change = useChange("me", "me/security");
  const [mailedTo, setMailedTo] = useState<string>();
  // A new key empties the password form.
  const [passwordChanges, setPasswordChanges] = useState(0);

  async function changePassword(values: object): Promise<void> {
    await change("PUT", "me/password", values, "Password saved");
    setPasswordChanges(passwordChanges + 1);
  }

  return (
    <div className="max-w-2xl space-y-4 [&_form]:max-w-sm">
      <Card title="Name">
        <Form
          defaults={{ name: user.name }}
          onSave={(changes) => change("PATCH", "me", changes, "Name saved")}
        >
          <TextField name="name" label="Your name" autoComplete="name" />
          <SubmitButton variant="secondary">Save name</SubmitButton>
        </Form>
      </Card>
      <Card title="Address">
        <Form
          defaults={{ email: "" }}
          onSubmit={(values) =>
            change("POST", "me/email", values).then(() => setMailedTo(values.email))
          }
        >
          {mailedTo && (
            <Notice tone="accent">Open the link that we mailed to {mailedTo} to finish.</Notice>
          )}
          <TextField
            name="email"
            label="New email"
            type="email"
            hint={`It is ${user.email} until you confirm the new one.`}
          />
          <SubmitButton variant="secondary">Change address</SubmitButton>
        </Form>
      </Card>
      <Card title="Password">
        <Form key={passwordChanges} defaults={{ password: "" }} onSubmit={changePassword}>
          <p className="text-muted">
            {!hasPassword && "This account has none yet. "}A new one signs you out on your other
            devices.
          </p>
          {hasPassword && (
            <TextField
              name="currentPassword"
              label="Current password"
              type="password"
              autoComplete="current-password"
            />
          )}
          <NewPasswordField label="New password" />
          <SubmitButton variant="secondary">Save password</SubmitButton>
        </Form>
      </Card>
    </div>
  );
}
