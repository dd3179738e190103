"use client";

import { ShieldCheck, Trash2, UserCheck, UserX } from "lucide-react";
import type { ReactNode } from "react";
import type { User } from "@/lib/features/users/schemas";
import { reapply } from "../forms/changes";
import { ConfirmDialog, FormDialog } from "../forms/form-dialog";
import { MenuItem } from "../ui/menu";
import { toastError, useChange, useLatest } from "../use-api";
import type { OpenDialog } from "../use-dialog";
import { RolesField } from "./roles-field";

interface AccountActionsProps {
  resource: "users" | "staff";
  user: User;
  /** A form field named `role`, in place of the list of roles. */
  roleField?: ReactNode;
  open: OpenDialog;
}

/** The menu items with which an admin manages a member, or a super admin a member of staff. */
export function AccountActions({ resource, user, roleField, open }: AccountActionsProps) {
  const change = useChange(resource, "seats", "me");
  const path = `${resource}/${user.id}`;
  const [latest, opened] = [useLatest(), user.roles ?? []];

  async function saveRoles({ role, roles }: { role?: string; roles?: string[] }) {
    const body = roles
      ? { roles: reapply(opened, roles, (await latest<User>(path)).roles ?? []) }
      : { role: role || null };
    return change("PATCH", path, body, "Roles changed");
  }
  const changeRole = () =>
    open((close) => (
      <FormDialog
        title={`Change the roles of ${user.name}`}
        submitLabel="Change roles"
        defaults={{ role: user.role ?? "", roles: opened }}
        onSave={saveRoles}
        onClose={close}
      >
        {roleField ?? <RolesField />}
      </FormDialog>
    ));
  const deactivate = () =>
    open((close) => (
      <ConfirmDialog
        title={`Deactivate ${user.name}?`}
        description="They are signed out at once, and cannot sign in until you reactivate them."
        submitLabel="Deactivate"
        onSubmit={() => change("PATCH", path, { status: "INACTIVE" }, "Deactivated")}
        onClose={close}
      />
    ));
  const reactivate = () =>
    void change("PATCH", path, { status: "ACTIVE" }, "Reactivated").catch(toastError);
  const remove = () =>
    open((close) => (
      <ConfirmDialog
        title={`Remove ${user.name}?`}
        description={`They are signed out at once. ${path.startsWith("users") ? "Their account and personal files are later erased. Until then, you can restore them under Deleted." : "To come back they would need a new account."}`}
        submitLabel="Remove"
        onSubmit={() => change("DELETE", path, undefined, "Removed")}
        onClose={close}
      />
    ));

  return (
    <>
      <MenuItem onSelect={changeRole}>
        <ShieldCheck /> Change roles
      </MenuItem>
      {user.status === "ACTIVE" ? (
        <MenuItem onSelect={deactivate}>
          <UserX /> Deactivate
        </MenuItem>
      ) : (
        <MenuItem onSelect={reactivate}>
          <UserCheck /> Reactivate
        </MenuItem>
      )}
      <MenuItem isDangerous onSelect={remove}>
        <Trash2 /> Remove
      </MenuItem>
    </>
  );
}
