"use client";

import { useState } from "react";
import { TextField } from "@/components/forms/fields";
import { Form, SubmitButton } from "@/components/forms/form";
import {
  PASSWORD_CHOICE,
  PasswordChoice,
  withChosenPassword,
} from "@/components/forms/password-choice";
import { Notice } from "@/components/ui/notice";
import type { SignedUp } from "@/lib/auth/schemas";
import { callApi } from "@/lib/client/api";
import { enterNewAccount } from "../follow-step";

const defaults = { name: "", email: "", organization: "", ...PASSWORD_CHOICE };

export function SignUpForm({ next, mayFound }: { next?: string; mayFound: boolean }) {
  const [news, setNews] = useState<string>();

  async function signUp(values: typeof defaults): Promise<void> {
    // Where one can only join, the page behind the mailed link asks for the rest.
    const body = mayFound
      ? withChosenPassword(values)
      : { email: values.email, name: "New member", password: undefined };
    const { email, password } = body;
    const answer = await callApi<SignedUp | { linkMailed: true }>("POST", "/api/v1/auth/sign-up", {
      ...body,
      next,
    });
    if ("linkMailed" in answer)
      setNews(`Your team is here already. We have mailed ${email} a link with which to join it.`);
    else if (password) await enterNewAccount({ email, password, tenant: answer.tenant.slug, next });
    else setNews(`Your account is ready. We have mailed ${email} a link with which to sign in.`);
  }

  if (news) return <Notice tone="accent">{news}</Notice>;
  return (
    <Form defaults={defaults} onSubmit={signUp}>
      {mayFound && <TextField name="name" label="Your name" autoComplete="name" />}
      <TextField name="email" label="Email" type="email" autoComplete="username" />
      {mayFound && (
        <>
          <PasswordChoice />
          <TextField
            name="organization"
            label="Organisation"
            autoComplete="organization"
            isOptional
            hint="Leave it empty for a personal account."
          />
        </>
      )}
      <SubmitButton size="large" className="w-full">
        {mayFound ? "Create account" : "Mail me a link to join"}
      </SubmitButton>
    </Form>
  );
}
