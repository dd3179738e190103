"use client";

import type { ReactNode } from "react";
import { TextField } from "../forms/fields";
import { FormDialog } from "../forms/form-dialog";
import { useChange } from "../use-api";
import { RolesField } from "./roles-field";

interface AddAccountDialogProps {
  title: string;
  resource: "users" | "staff";
  defaultRole: string;
  /** A form field named `role`, in place of the list of roles. */
  roleField?: ReactNode;
  onClose: () => void;
}

export function AddAccountDialog({
  title,
  resource,
  defaultRole,
  roleField,
  onClose,
}: AddAccountDialogProps) {
  const change = useChange(resource, "invitations", "seats");
  return (
    <FormDialog
      title={title}
      description="The account is made now. They get a mail with a link to choose a password."
      submitLabel="Add"
      defaults={{
        name: "",
        email: "",
        ...(roleField ? { role: defaultRole } : { roles: [defaultRole] }),
      }}
      onSubmit={(values) => change("POST", resource, values, "Added")}
      onClose={onClose}
    >
      <TextField name="name" label="Name" autoComplete="off" />
      <TextField name="email" label="Email" type="email" autoComplete="off" />
      {roleField ?? <RolesField />}
    </FormDialog>
  );
}
