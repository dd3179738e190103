"use client";

import { TextField } from "@/components/forms/fields";
import { Form, SubmitButton } from "@/components/forms/form";
import {
  PASSWORD_CHOICE,
  PasswordChoice,
  withChosenPassword,
} from "@/components/forms/password-choice";
import type { Joined } from "@/lib/auth/schemas";
import { callApi, leavePage } from "@/lib/client/api";
import { enterNewAccount } from "../follow-step";

const defaults = { name: "", ...PASSWORD_CHOICE };

export function JoinForm({ token }: { token: string }) {
  async function join(values: typeof defaults): Promise<void> {
    const body = { ...withChosenPassword(values), token };
    const { tenant, user, goTo } = await callApi<Joined>(
      "POST",
      "/api/v1/auth/accept-invitation",
      body,
    );
    if (goTo) return leavePage(goTo);
    await enterNewAccount({ email: user.email, password: values.password, tenant: tenant.slug });
  }
  return (
    <Form defaults={defaults} onSubmit={join}>
      <TextField name="name" label="Your name" autoComplete="name" />
      <PasswordChoice />
      <SubmitButton size="large" className="w-full">
        Join
      </SubmitButton>
    </Form>
  );
}
