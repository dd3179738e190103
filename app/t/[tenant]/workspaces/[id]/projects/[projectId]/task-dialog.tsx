"use client";

import { SelectField, TextAreaField, TextField } from "@/components/forms/fields";
import { FormDialog } from "@/components/forms/form-dialog";
import { useChange } from "@/components/use-api";
import type { Task } from "@/lib/features/projects/schemas";
import { TASK_STATUSES } from "@/lib/features/projects/statuses";
import { STATUS_LABELS } from "./status-labels";

const STATUS_OPTIONS = TASK_STATUSES.map((value) => ({ value, label: STATUS_LABELS[value].label }));

interface TaskDialogProps {
  path: string;
  task: Partial<Task>;
  onClose: () => void;
}

export function TaskDialog({ path, task, onClose }: TaskDialogProps) {
  const { id, title = "", notes, status, dueOn } = task;
  const change = useChange(path);
  return (
    <FormDialog
      title={id ? "Edit task" : "New task"}
      submitLabel={id ? "Save" : "Create task"}
      defaults={{ title, notes: notes ?? "", status, dueOn: dueOn ?? "" }}
      onSubmit={(values) => change("POST", path, values)}
      onSave={id ? (changes) => change("PATCH", `${path}/${id}`, changes) : undefined}
      onClose={onClose}
    >
      <TextField name="title" label="Title" autoComplete="off" />
      <TextAreaField name="notes" label="Notes" rows={4} isOptional />
      <div className="grid grid-cols-2 gap-4">
        <SelectField name="status" label="Status" options={STATUS_OPTIONS} />
        <TextField name="dueOn" label="Due" type="date" isOptional />
      </div>
    </FormDialog>
  );
}
