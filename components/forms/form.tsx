"use client";

import type { ComponentProps, ReactNode } from "react";
import {
  FormProvider,
  useForm,
  useFormState,
  type DefaultValues,
  type FieldValues,
  type Path,
} from "react-hook-form";
import { signInAgainUrl } from "@/lib/client/api";
import { describeError } from "@/lib/client/describe-error";
import { HttpError } from "@/lib/http/errors";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { useIsHydrated } from "../use-is-hydrated";
import { useSaveChanges } from "./changes";

export interface FormProps<Values extends FieldValues> {
  defaults: Values;
  onSubmit: (values: Values) => Promise<unknown>;
  children?: ReactNode;
}

export interface EditingFormProps<Values extends FieldValues> {
  defaults: Values;
  /** Gets every field. */
  onSubmit?: (values: Values) => Promise<unknown>;
  /** For what exists already. It is called in place of `onSubmit`, with only the fields that were changed. */
  onSave?: (changes: Partial<Values>) => Promise<unknown>;
  children?: ReactNode;
}

/**
 * The server's schemas are the only validation. Its `fields` errors appear at their fields, any
 * other above them, and what was typed stays.
 */
export function Form<Values extends FieldValues>({
  defaults,
  onSubmit,
  onSave,
  onDone,
  children,
}: EditingFormProps<Values> & { onDone?: () => void }) {
  const form = useForm<Values>({ defaultValues: defaults as DefaultValues<Values> });
  const saveChanges = useSaveChanges(form, defaults, onSave);
  const send = onSubmit && !onSave ? onSubmit : saveChanges;

  function showRefusal(error: unknown, element: HTMLFormElement): void {
    const fields = (error instanceof HttpError && error.body.fields) || {};
    // In the form's own order, so that the focus goes to the first that is wrong.
    const shown = [...element.elements]
      .map((control) => control.getAttribute("name") ?? "")
      .filter((name) => Object.hasOwn(fields, name));
    for (const [index, name] of shown.entries()) {
      form.setError(name as Path<Values>, { message: fields[name] }, { shouldFocus: index === 0 });
    }
    if (shown.length === 0)
      form.setError("root", { message: describeError(error), type: signInAgainUrl(error) });
  }

  // The `type` of the whole form's error holds where to sign in again, if that would mend it.
  const { message: problem, type: signInUrl } = form.formState.errors.root ?? {};
  return (
    <FormProvider {...form}>
      <form
        // POST, so that a password never lands in the address bar before the script has loaded.
        method="post"
        noValidate
        className="space-y-4"
        onSubmit={(event) => {
          const element = event.currentTarget;
          void form.handleSubmit((values) =>
            send(values)
              .then(onDone)
              .catch((error: unknown) => showRefusal(error, element)),
          )(event);
        }}
      >
        {problem && (
          <Notice tone="danger">
            {problem}
            {typeof signInUrl === "string" && (
              <a href={signInUrl} className="font-medium underline">
                Sign in again
              </a>
            )}
          </Notice>
        )}
        {children}
      </form>
    </FormProvider>
  );
}

export function SubmitButton(props: ComponentProps<typeof Button>) {
  const { isSubmitting } = useFormState();
  return (
    <Button
      type="submit"
      variant="primary"
      disabled={!useIsHydrated()}
      isBusy={isSubmitting}
      {...props}
    />
  );
}
