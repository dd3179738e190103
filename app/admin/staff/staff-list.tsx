"use client";

import { Plus } from "lucide-react";
import { AccountActions } from "@/components/accounts/account-actions";
import { ACCOUNT_COLUMNS } from "@/components/accounts/account-columns";
import { AddAccountDialog } from "@/components/accounts/add-account-dialog";
import { ListView } from "@/components/lists/list-view";
import { useList } from "@/components/lists/use-list";
import { Button } from "@/components/ui/button";
import { ActionsMenu, MenuSeparator } from "@/components/ui/menu";
import { PageHeader } from "@/components/ui/page-header";
import { actionsColumn } from "@/components/ui/table";
import { useDialog } from "@/components/use-dialog";
import type { User } from "@/lib/features/users/schemas";
import { AccessActions } from "../access-actions";

export function StaffList() {
  const list = useList<User>("staff");
  const [dialog, open] = useDialog();
  const add = () =>
    open((close) => (
      <AddAccountDialog
        title="Add a member of staff"
        resource="staff"
        defaultRole="PRODUCT_ADMIN"
        onClose={close}
      />
    ));
  const actions = actionsColumn<User>((user) => (
    <ActionsMenu of={user.email}>
      <AccessActions list="staff" user={user} open={open} />
      <MenuSeparator />
      <AccountActions resource="staff" user={user} open={open} />
    </ActionsMenu>
  ));
  return (
    <>
      <PageHeader title="Staff" description="Who can sign in to this console.">
        <Button variant="primary" onClick={add}>
          <Plus /> Add staff
        </Button>
      </PageHeader>
      <ListView noun="staff" list={list} columns={[...ACCOUNT_COLUMNS, actions]} />
      {dialog}
    </>
  );
}
