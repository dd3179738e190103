"use client";

import { Check } from "lucide-react";
import { reapply } from "../forms/changes";
import { CheckboxGroup } from "../forms/checkboxes";
import { TextField } from "../forms/fields";
import { FormDialog } from "../forms/form-dialog";
import { LoadingChoices } from "../forms/loading-choices";
import { useAllRows } from "../lists/use-all-rows";
import { Dialog } from "../ui/dialog";
import { useChange, useLatest } from "../use-api";
import type { Permission, Role } from "@/lib/features/roles/schemas";
import { humanise } from "@/lib/format";

function PermissionChoices() {
  const { data, error } = useAllRows<Permission>("permissions");
  if (!data) return <LoadingChoices error={error} />;
  const options = data.map(({ name, description }) => ({
    value: name,
    label: name,
    hint: description,
  }));
  return <CheckboxGroup name="permissions" label="Permissions" options={options} />;
}

export function RoleDialog({ role, onClose }: { role?: Role; onClose: () => void }) {
  const change = useChange("roles", "users", "staff", "me");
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
