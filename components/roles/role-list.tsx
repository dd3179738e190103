"use client";

import { Eye } from "lucide-react";
import { DeleteDialog } from "../forms/delete-dialog";
import { ListView } from "../lists/list-view";
import { useList } from "../lists/use-list";
import { ActionsMenu, EditAndDelete, MenuItem } from "../ui/menu";
import { actionsColumn, TwoLines, type Column } from "../ui/table";
import { useDialog } from "../use-dialog";
import type { Role } from "@/lib/features/roles/schemas";
import { humanise, plural } from "@/lib/format";
import { RoleDialog, ViewRoleDialog } from "./role-dialogs";
import { KIND_COLUMN, RolesHeader, useMayEditRoles } from "./roles-header";

const COLUMNS: Column<Role>[] = [
  {
    header: "Role",
    cell: ({ name, description }) => <TwoLines first={humanise(name)} second={description} />,
  },
  {
    header: "Permissions",
    className: "hidden w-40 text-muted sm:table-cell",
    cell: ({ permissions }) => plural(permissions.length, "permission"),
  },
  KIND_COLUMN,
];

export function RoleList() {
  const canWrite = useMayEditRoles();
  const list = useList<Role>("roles");
  const [dialog, open] = useDialog();
  const actions = actionsColumn<Role>((role) => (
    <ActionsMenu of={humanise(role.name)}>
      <MenuItem onSelect={() => open((close) => <ViewRoleDialog role={role} onClose={close} />)}>
        <Eye /> View
      </MenuItem>
      {canWrite && !role.isGlobal && (
        <EditAndDelete
          onEdit={() => open((close) => <RoleDialog role={role} onClose={close} />)}
          onDelete={() =>
            open((close) => (
              <DeleteDialog resource="roles" noun="role" row={role} onClose={close} />
            ))
          }
        />
      )}
    </ActionsMenu>
  ));
  return (
    <>
      <RolesHeader noun="role" onCreate={() => open((close) => <RoleDialog onClose={close} />)} />
      <ListView noun="roles" list={list} columns={[...COLUMNS, actions]} />
      {dialog}
    </>
  );
}
