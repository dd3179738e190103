"use client";

import { Crown, ShieldCheck, UserMinus, UserPlus } from "lucide-react";
import { ConfirmDialog } from "@/components/forms/form-dialog";
import { ListView } from "@/components/lists/list-view";
import { useList } from "@/components/lists/use-list";
import { useAccount } from "@/components/shell/account";
import { Identity } from "@/components/ui/avatar";
import { Button } from "@/components/ui/button";
import { ActionsMenu, MenuItem } from "@/components/ui/menu";
import { actionsColumn, type Column } from "@/components/ui/table";
import { useChange } from "@/components/use-api";
import { useDialog } from "@/components/use-dialog";
import type { WorkspaceMember } from "@/lib/features/workspaces/schemas";
import { ROLE_LABELS } from "../../../role-labels";
import { useWorkspace } from "../../workspace-context";
import { MemberDialog } from "./member-dialog";

const COLUMNS: Column<WorkspaceMember>[] = [
  {
    header: "Member",
    cell: ({ name, email, isService }) => (
      <Identity name={name} detail={isService ? "Service token" : email} />
    ),
  },
  { header: "Role", className: "w-24 text-muted", cell: ({ role }) => ROLE_LABELS[role].label },
];

export function WorkspaceMemberList() {
  const { user } = useAccount();
  const { path, mayActAs } = useWorkspace();
  const list = useList<WorkspaceMember>(`${path}/members`);
  const change = useChange("workspaces", path, `${path}/members`);
  const [dialog, open] = useDialog();

  const edit = (member?: WorkspaceMember) =>
    open((close) => <MemberDialog member={member} onClose={close} />);
  const transfer = ({ id, name }: WorkspaceMember) =>
    open((close) => (
      <ConfirmDialog
        title={`Make ${name} the owner?`}
        description="You become an admin. Only they can give it back."
        submitLabel="Transfer workspace"
        onSubmit={() => change("PATCH", `${path}/members/${id}`, { role: "owner" }, "Transferred")}
        onClose={close}
      />
    ));
  const remove = ({ id, name }: WorkspaceMember) =>
    open((close) => (
      <ConfirmDialog
        title={`Remove ${name} from this workspace?`}
        description="What they have added stays."
        submitLabel="Remove"
        onSubmit={() => change("DELETE", `${path}/members/${id}`, undefined, "Removed")}
        onClose={close}
      />
    ));

  const actions = actionsColumn<WorkspaceMember>(
    (member) =>
      member.role !== "owner" &&
      member.id !== user.id && (
        <ActionsMenu of={member.name}>
          <MenuItem onSelect={() => edit(member)}>
            <ShieldCheck /> Change role
          </MenuItem>
          {mayActAs("owner") && !member.isService && (
            <MenuItem onSelect={() => transfer(member)}>
              <Crown /> Make owner
            </MenuItem>
          )}
          <MenuItem isDangerous onSelect={() => remove(member)}>
            <UserMinus /> Remove
          </MenuItem>
        </ActionsMenu>
      ),
  );
  return (
    <>
      <ListView
        noun="members"
        list={list}
        columns={mayActAs("admin") ? [...COLUMNS, actions] : COLUMNS}
        filters={
          mayActAs("admin") && (
            <Button variant="primary" className="ml-auto" onClick={() => edit()}>
              <UserPlus /> Add member
            </Button>
          )
        }
      />
      {dialog}
    </>
  );
}
