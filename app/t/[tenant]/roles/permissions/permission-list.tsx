"use client";

import { DeleteDialog } from "@/components/forms/delete-dialog";
import { TextField } from "@/components/forms/fields";
import { FormDialog } from "@/components/forms/form-dialog";
import { ListView } from "@/components/lists/list-view";
import { useList } from "@/components/lists/use-list";
import { KIND_COLUMN, RolesHeader } from "@/components/roles/roles-header";
import { useAccount } from "@/components/shell/account";
import { ActionsMenu, EditAndDelete } from "@/components/ui/menu";
import { actionsColumn, TwoLines, type Column } from "@/components/ui/table";
import { useChange } from "@/components/use-api";
import { useDialog } from "@/components/use-dialog";
import type { Permission } from "@/lib/features/roles/schemas";

const COLUMNS: Column<Permission>[] = [
  {
    header: "Permission",
    cell: ({ name, description }) => <TwoLines first={name} second={description} />,
  },
  KIND_COLUMN,
];

function PermissionDialog({
  permission,
  onClose,
}: {
  permission?: Permission;
  onClose: () => void;
}) {
  const change = useChange("permissions");
  return (
    <FormDialog
      title={permission ? `Edit ${permission.name}` : "New permission"}
      description="Your own permissions open nothing here. Your other tools can read them through the API."
      submitLabel={permission ? "Save" : "Create permission"}
      defaults={{ name: "", description: permission?.description ?? "" }}
      onSubmit={(values) => change("POST", "permissions", values, "Permission created")}
      onSave={
        permission &&
        ((changes) => change("PATCH", `permissions/${permission.id}`, changes, "Permission saved"))
      }
      onClose={onClose}
    >
      {!permission && (
        <TextField name="name" label="Name" placeholder="reports:read" autoComplete="off" />
      )}
      <TextField name="description" label="Description" autoComplete="off" isOptional />
    </FormDialog>
  );
}

export function PermissionList() {
  const canWrite = useAccount().can("roles:write");
  const list = useList<Permission>("permissions");
  const [dialog, open] = useDialog();
  const remove = (row: Permission) =>
    open((close) => (
      <DeleteDialog
        resource="permissions"
        noun="permission"
        row={row}
        description="Every role that has it loses it."
        onClose={close}
      />
    ));
  const actions = actionsColumn<Permission>(
    (permission) =>
      !permission.isGlobal && (
        <ActionsMenu of={permission.name}>
          <EditAndDelete
            onEdit={() =>
              open((close) => <PermissionDialog permission={permission} onClose={close} />)
            }
            onDelete={() => remove(permission)}
          />
        </ActionsMenu>
      ),
  );
  return (
    <>
      <RolesHeader
        noun="permission"
        onCreate={() => open((close) => <PermissionDialog onClose={close} />)}
      />
      <ListView
        noun="permissions"
        list={list}
        columns={canWrite ? [...COLUMNS, actions] : COLUMNS}
      />
      {dialog}
    </>
  );
}
