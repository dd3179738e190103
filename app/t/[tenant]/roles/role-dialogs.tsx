"use client";

import { Check } from "lucide-react";
import { reapply } from "@/components/forms/changes";
import { CheckboxGroup } from "@/components/forms/checkboxes";
import { TextField } from "@/components/forms/fields";
import { FormDialog } from "@/components/forms/form-dialog";
import { useAllRows } from "@/components/lists/use-all-rows";
import { Dialog } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import { useChange, useLatest } from "@/components/use-api";
import { describeError } from "@/lib/client/describe-error";
import type { Permission, Role } from "@/lib/features/roles/schemas";
import { humanise } from "@/lib/format";

function PermissionChoices() {
  const { data, error } = useAllRows<Permission>("permissions");
  if (error) return <Notice tone="danger">{describeError(error)}</Notice>;
  if (!data)
    return <div aria-busy className="h-48 rounded-lg bg-subtle motion-safe:animate-pulse" />;
  const options = data.map(({ name, description }) => ({
    value: name,
    label: name,
    hint: description,
  }));
  return <CheckboxGroup name="permissions" label="Permissions" options={options} />;
}

export function RoleDialog({ role, onClose }: { role?: Role; onClose: () => void }) {
  const change = useChange("roles", "users", "me");
  const { name = "", description = "", permissions = [] } = role ?? {};
  const latest = useLatest();
  async function save(path: string, changes: Partial<Role>) {
    const merged =
      changes.permissions &&
      reapply(permissions, changes.permissions, (await latest<Role>(path)).permissions);
    return change("PATCH", path, { ...changes, permissions: merged }, "Role saved");
  }
  return (
    <FormDialog
      isWide
      title={role ? "Edit role" : "New role"}
      description={role && "A change holds at once for everyone who has this role."}
      submitLabel={role ? "Save" : "Create role"}
      defaults={{ name, description, permissions }}
      onSubmit={(values) => change("POST", "roles", values, "Role created")}
      onSave={role && ((changes) => save(`roles/${role.id}`, changes))}
      onClose={onClose}
    >
      <TextField name="name" label="Name" autoComplete="off" />
      <TextField name="description" label="Description" autoComplete="off" isOptional />
      <PermissionChoices />
    </FormDialog>
  );
}

export function ViewRoleDialog({ role, onClose }: { role: Role; onClose: () => void }) {
  const known = useAllRows<Permission>("permissions").data;
  return (
    <Dialog title={humanise(role.name)} description={role.description} onClose={onClose}>
      <ul className="space-y-2">
        {role.permissions.map((name) => (
          <li key={name} className="flex gap-2.5 wrap-anywhere">
            <Check className="mt-0.5 text-accent" />
            {known?.find((permission) => permission.name === name)?.description || name}
          </li>
        ))}
        {role.permissions.length === 0 && <li className="text-muted">It has no permissions.</li>}
      </ul>
    </Dialog>
  );
}
