"use client";

import { Mail, Send, Trash2 } from "lucide-react";
import { rolesLabel } from "@/components/accounts/role-names";
import { ConfirmDialog } from "@/components/forms/form-dialog";
import { ListView } from "@/components/lists/list-view";
import { useList } from "@/components/lists/use-list";
import { useAccount } from "@/components/shell/account";
import { EmptyState } from "@/components/ui/empty-state";
import { ActionsMenu, MenuItem } from "@/components/ui/menu";
import { StatusBadge } from "@/components/ui/status-badge";
import { actionsColumn, TwoLines, type Column } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import { toastError, useChange } from "@/components/use-api";
import { useDialog } from "@/components/use-dialog";
import type { Invitation } from "@/lib/features/invitations/schemas";

const COLUMNS: Column<Invitation>[] = [
  {
    header: "Invited",
    cell: (invitation) => <TwoLines first={invitation.email} second={rolesLabel(invitation)} />,
  },
  {
    header: "Link good until",
    className: "hidden w-44 text-muted lg:table-cell",
    cell: ({ expiresAt, lacksSender }) =>
      lacksSender ? "Sender lost the right" : <Time at={expiresAt} withClock />,
  },
  { header: "Status", className: "w-24", cell: ({ status }) => <StatusBadge status={status} /> },
];

export function InvitationList() {
  const canWrite = useAccount().can("users:write");
  const list = useList<Invitation>("invitations");
  const change = useChange("invitations", "seats");
  const [dialog, open] = useDialog();

  const resend = ({ id }: Invitation) =>
    void change("POST", `invitations/${id}/resend`, undefined, "Invitation sent again").catch(
      toastError,
    );
  const revoke = ({ id, email }: Invitation) =>
    open((close) => (
      <ConfirmDialog
        title={`Revoke the invitation to ${email}?`}
        description="Its link stops working, and its seat is free again."
        submitLabel="Revoke"
        onSubmit={() => change("DELETE", `invitations/${id}`, undefined, "Invitation revoked")}
        onClose={close}
      />
    ));
  const actions = actionsColumn<Invitation>((invitation) => (
    <ActionsMenu of={invitation.email}>
      <MenuItem onSelect={() => resend(invitation)}>
        <Send /> Send again
      </MenuItem>
      <MenuItem isDangerous onSelect={() => revoke(invitation)}>
        <Trash2 /> Revoke
      </MenuItem>
    </ActionsMenu>
  ));

  return (
    <>
      <ListView
        noun="invitations"
        list={list}
        columns={canWrite ? [...COLUMNS, actions] : COLUMNS}
        empty={<EmptyState icon={<Mail />} title="No open invitations" />}
      />
      {dialog}
    </>
  );
}
