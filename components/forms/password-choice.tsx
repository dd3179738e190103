"use client";

import { useWatch } from "react-hook-form";
import { CheckboxField } from "./checkboxes";
import { NewPasswordField } from "./new-password-field";

export const PASSWORD_CHOICE = { password: "", isByLink: false };

/** For a new account, which need not have a password. */
export function PasswordChoice() {
  const isByLink = useWatch<typeof PASSWORD_CHOICE>({ name: "isByLink" });
  return (
    <>
      {!isByLink && <NewPasswordField />}
      <CheckboxField name="isByLink" label="Sign in by a mailed link instead" />
    </>
  );
}

/** The form's values as the API takes them. */
export function withChosenPassword<Values extends typeof PASSWORD_CHOICE>({
  isByLink,
  password,
  ...others
}: Values) {
  return { ...others, password: isByLink ? undefined : password };
}
