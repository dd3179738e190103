"use client";

import type { ComponentProps } from "react";
import type { FieldValues } from "react-hook-form";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Form, SubmitButton, type EditingFormProps, type FormProps } from "./form";

type FormDialogProps<Values extends FieldValues> = EditingFormProps<Values> &
  Omit<ComponentProps<typeof Dialog>, "children" | "role"> & {
    submitLabel: string;
    isDangerous?: boolean;
  };

/** A form in a dialog, which closes when the form succeeds. */
export function FormDialog<Values extends FieldValues>(props: FormDialogProps<Values>) {
  const { defaults, onSubmit, onSave, submitLabel, isDangerous, children, ...dialog } = props;
  return (
    <Dialog {...dialog} role={isDangerous ? "alertdialog" : "dialog"}>
      <Form defaults={defaults} onSubmit={onSubmit} onSave={onSave} onDone={dialog.onClose}>
        {children}
        <div className="flex justify-end gap-2 pt-1">
          <Button onClick={dialog.onClose}>Cancel</Button>
          <SubmitButton variant={isDangerous ? "danger" : "primary"}>{submitLabel}</SubmitButton>
        </div>
      </Form>
    </Dialog>
  );
}

/** Asks before something destructive. The focus starts on Cancel. */
export function ConfirmDialog(
  props: Omit<FormDialogProps<FieldValues>, "defaults" | "onSave"> &
    Pick<FormProps<FieldValues>, "onSubmit">,
) {
  return <FormDialog isDangerous defaults={{}} {...props} />;
}
