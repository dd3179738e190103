"use client";

import { ArrowRightLeft, Users, VenetianMask } from "lucide-react";
import { ACCOUNT_COLUMNS } from "@/components/accounts/account-columns";
import { CheckboxField } from "@/components/forms/checkboxes";
import { TextField } from "@/components/forms/fields";
import { FormDialog } from "@/components/forms/form-dialog";
import { ListView } from "@/components/lists/list-view";
import { useList } from "@/components/lists/use-list";
import { useAccount } from "@/components/shell/account";
import { EmptyState } from "@/components/ui/empty-state";
import { ActionsMenu, MenuItem } from "@/components/ui/menu";
import { actionsColumn } from "@/components/ui/table";
import { useChange } from "@/components/use-api";
import { useDialog } from "@/components/use-dialog";
import type { User } from "@/lib/features/users/schemas";
import { IfAllowed } from "../../../if-allowed";
import { AccessActions } from "../../../access-actions";
import { useTenant } from "../tenant-context";
import { MoveDialog } from "./move-dialog";

function ImpersonateDialog({ user, onClose }: { user: User; onClose: () => void }) {
  const { tenant, path } = useTenant();
  const { can } = useAccount();
  const change = useChange();
  return (
    <FormDialog
      title={`Act as ${user.email}`}
      description="It lasts an hour at most. The tenant's audit log shows your reason, and all that you open."
      submitLabel="Start"
      defaults={{ reason: "", write: false }}
      onSubmit={async (values) => {
        await change("POST", `${path}/users/${user.id}/impersonation`, values);
        window.location.assign(`/t/${tenant.slug}`);
      }}
      onClose={onClose}
    >
      <TextField name="reason" label="Reason" autoComplete="off" />
      {can("impersonation:write") && (
        <CheckboxField name="write" label="Allow changes" hint="Otherwise it is read-only." />
      )}
    </FormDialog>
  );
}

export function UserList() {
  const path = `${useTenant().path}/users`;
  const list = useList<User>(path);
  const [dialog, open] = useDialog();
  const actions = actionsColumn<User>((user) => (
    <ActionsMenu of={user.email}>
      <IfAllowed to="impersonation:read">
        <MenuItem
          onSelect={() => open((close) => <ImpersonateDialog user={user} onClose={close} />)}
        >
          <VenetianMask /> Impersonate
        </MenuItem>
      </IfAllowed>
      <IfAllowed to="accounts:write">
        <MenuItem onSelect={() => open((close) => <MoveDialog user={user} onClose={close} />)}>
          <ArrowRightLeft /> Move to another tenant
        </MenuItem>
        <AccessActions list={path} user={user} open={open} />
      </IfAllowed>
    </ActionsMenu>
  ));
  return (
    <>
      <ListView
        noun="users"
        list={list}
        columns={[...ACCOUNT_COLUMNS, actions]}
        empty={<EmptyState icon={<Users />} title="No users" />}
      />
      {dialog}
    </>
  );
}
