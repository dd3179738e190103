"use client";

import { Send } from "lucide-react";
import { AccountActions } from "@/components/accounts/account-actions";
import { ACCOUNT_COLUMNS } from "@/components/accounts/account-columns";
import { ListView } from "@/components/lists/list-view";
import { useList } from "@/components/lists/use-list";
import { useAccount } from "@/components/shell/account";
import { ActionsMenu, MenuItem } from "@/components/ui/menu";
import { actionsColumn } from "@/components/ui/table";
import { toastError, useChange } from "@/components/use-api";
import { useDialog } from "@/components/use-dialog";
import type { User } from "@/lib/features/users/schemas";

export function MemberList() {
  const canWrite = useAccount().can("users:write");
  const list = useList<User>("users");
  const change = useChange();
  const [dialog, open] = useDialog();
  const actions = actionsColumn<User>((user) => (
    <ActionsMenu of={user.email}>
      {!user.emailVerified && (
        <MenuItem
          onSelect={() =>
            void change(
              "POST",
              `users/${user.id}/resend`,
              undefined,
              "A new link is on its way",
            ).catch(toastError)
          }
        >
          <Send /> Send the link again
        </MenuItem>
      )}
      <AccountActions resource="users" user={user} open={open} />
    </ActionsMenu>
  ));
  return (
    <>
      <ListView
        noun="members"
        list={list}
        columns={canWrite ? [...ACCOUNT_COLUMNS, actions] : ACCOUNT_COLUMNS}
      />
      {dialog}
    </>
  );
}
