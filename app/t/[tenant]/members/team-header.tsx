"use client";

import { Mail, Plus } from "lucide-react";
import Link from "next/link";
import { AddAccountDialog } from "@/components/accounts/add-account-dialog";
import { RolesField } from "@/components/accounts/roles-field";
import { TextField } from "@/components/forms/fields";
import { FormDialog } from "@/components/forms/form-dialog";
import { useAccount } from "@/components/shell/account";
import { Button } from "@/components/ui/button";
import { Meter } from "@/components/ui/meter";
import { PageHeader } from "@/components/ui/page-header";
import { Tabs } from "@/components/ui/tabs";
import { useChange } from "@/components/use-api";
import { useDialog } from "@/components/use-dialog";
import { useResource } from "@/components/use-resource";
import type { Seats } from "@/lib/features/users/schemas";
import { plural } from "@/lib/format";

function InviteDialog({ onClose }: { onClose: () => void }) {
  const change = useChange("invitations", "seats", "me");
  return (
    <FormDialog
      title="Invite someone"
      description="An invitation holds a seat until it is accepted, revoked or expires."
      submitLabel="Send invitation"
      defaults={{ email: "", roles: ["TENANT_USER"] }}
      onSubmit={(values) => change("POST", "invitations", values, "Invitation sent")}
      onClose={onClose}
    >
      <TextField name="email" label="Email" type="email" autoComplete="off" />
      <RolesField />
    </FormDialog>
  );
}

export function TeamHeader({ initialSeats }: { initialSeats: Seats }) {
  const { can, home, owner, tenant } = useAccount();
  const { used, maxUsers } = useResource(owner, "seats", initialSeats).data;
  const [dialog, open] = useDialog();
  const add = () =>
    open((close) => (
      <AddAccountDialog
        title="Add a member"
        resource="users"
        defaultRole="TENANT_USER"
        onClose={close}
      />
    ));
  const description =
    tenant?.kind === "PERSONAL"
      ? "This is a personal account. Invite someone, and it becomes a team."
      : "Who can sign in to this organisation.";

  return (
    <>
      <PageHeader title="Members" description={description}>
        {can("users:write") && (
          <>
            <Button onClick={add}>
              <Plus /> Add member
            </Button>
            <Button
              variant="primary"
              onClick={() => open((close) => <InviteDialog onClose={close} />)}
            >
              <Mail /> Invite
            </Button>
          </>
        )}
      </PageHeader>
      <div className="max-w-sm space-y-2">
        <p className="flex justify-between gap-4">
          <span className="font-medium">
            {used} of {plural(maxUsers, "seat")} in use
          </span>
          {used >= maxUsers && can("billing:write") && (
            <Link href={`${home}/plan`} className="link">
              Get more seats
            </Link>
          )}
        </p>
        <Meter label="Seats in use" value={used} most={maxUsers} />
      </div>
      <Tabs
        label="Members and invitations"
        base={`${home}/members`}
        tabs={{
          Members: "",
          Invitations: "/invitations",
          ...(can("users:write") && { Deleted: "/deleted" }),
        }}
      />
      {dialog}
    </>
  );
}
