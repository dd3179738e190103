"use client";

import { TextField } from "./fields";
import { FormDialog } from "./form-dialog";

interface NameDialogProps {
  noun: string;
  /** Absent for a new one. */
  name?: string;
  onSubmit: (values: { name: string }) => Promise<unknown>;
  onClose: () => void;
}

/** Creates or renames something that has only a name. */
export function NameDialog({ noun, name, onSubmit, onClose }: NameDialogProps) {
  return (
    <FormDialog
      title={name ? `Rename ${noun}` : `New ${noun}`}
      submitLabel={name ? "Rename" : `Create ${noun}`}
      defaults={{ name: name ?? "" }}
      onSubmit={onSubmit}
      onSave={name ? (changes) => onSubmit({ name, ...changes }) : undefined}
      onClose={onClose}
    >
      <TextField name="name" label="Name" autoComplete="off" />
    </FormDialog>
  );
}
