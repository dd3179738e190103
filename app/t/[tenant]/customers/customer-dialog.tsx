"use client";

import { TextAreaField, TextField } from "@/components/forms/fields";
import { FormDialog } from "@/components/forms/form-dialog";
import { useChange } from "@/components/use-api";
import type { Customer } from "@/lib/features/customers/schemas";

interface CustomerDialogProps {
  /** Absent for a new one. */
  customer?: Customer;
  onClose: () => void;
  onCreated?: () => void;
}

export function CustomerDialog({ customer, onClose, onCreated }: CustomerDialogProps) {
  const change = useChange("customers");
  return (
    <FormDialog
      title={customer ? "Edit customer" : "New customer"}
      submitLabel={customer ? "Save" : "Create customer"}
      defaults={{
        name: customer?.name ?? "",
        email: customer?.email ?? "",
        notes: customer?.notes ?? "",
      }}
      onSubmit={(values) => change("POST", "customers", values, "Customer created").then(onCreated)}
      onSave={
        customer &&
        ((changes) => change("PATCH", `customers/${customer.id}`, changes, "Customer saved"))
      }
      onClose={onClose}
    >
      <TextField name="name" label="Name" autoComplete="off" />
      <TextField name="email" label="Email" type="email" autoComplete="off" isOptional />
      <TextAreaField name="notes" label="Notes" isOptional />
    </FormDialog>
  );
}
