"use client";

import { Ban, Pause, Play } from "lucide-react";
import { DownloadButton } from "@/components/download-button";
import { TextField } from "@/components/forms/fields";
import { ConfirmDialog, FormDialog } from "@/components/forms/form-dialog";
import { useAccount } from "@/components/shell/account";
import { Button } from "@/components/ui/button";
import { ActionsMenu, MenuItem } from "@/components/ui/menu";
import { PageHeader } from "@/components/ui/page-header";
import { StatusBadge } from "@/components/ui/status-badge";
import { Tabs } from "@/components/ui/tabs";
import { useDialog } from "@/components/use-dialog";
import { DomainJoinField } from "../../domain-join-field";
import { DeletedNotice, DeleteItem } from "./deletion";
import { useTenant } from "./tenant-context";

const SHUT_OUT = "Its users are shut out from their next request. Its data is kept.";

const STATUS_CHANGES = [
  { status: "ACTIVE", verb: "Reactivate", Icon: Play, effect: "Its users can sign in again." },
  { status: "SUSPENDED", verb: "Suspend", Icon: Pause, effect: SHUT_OUT },
  { status: "INACTIVE", verb: "Deactivate", Icon: Ban, effect: SHUT_OUT },
];

export function TenantHeader() {
  const { tenant, path, change } = useTenant();
  const { name, slug, adminEmail, emailDomain, allowDomainJoin, retentionDays } = tenant;
  const { can } = useAccount();
  const [dialog, open] = useDialog();

  const edit = () =>
    open((close) => (
      <FormDialog
        title="Edit tenant"
        submitLabel="Save"
        defaults={{
          name,
          slug,
          adminEmail,
          emailDomain: emailDomain ?? "",
          allowDomainJoin,
          retentionDays,
        }}
        onSave={(changes) => change("PATCH", path, changes, "Tenant saved")}
        onClose={close}
      >
        <TextField name="name" label="Name" />
        <TextField
          name="slug"
          label="Slug"
          hint="Links with the old slug stop working. Nobody is signed out."
        />
        <TextField
          name="adminEmail"
          label="Admin email"
          type="email"
          hint="Whom to contact. A first admin who has never signed in moves to it, and gets a new link."
        />
        <TextField
          name="emailDomain"
          label="Email domain"
          isOptional
          hint="A new domain turns joining by domain off."
        />
        <DomainJoinField />
        <TextField
          name="retentionDays"
          label="Retention in days"
          type="number"
          min={0}
          hint="How long after their deletion the tenant or its users are erased. It also applies to those deleted already."
        />
      </FormDialog>
    ));
  const confirm = ({ status, verb, effect }: (typeof STATUS_CHANGES)[number]) =>
    open((close) => (
      <ConfirmDialog
        title={`${verb} ${name}?`}
        description={effect}
        submitLabel={verb}
        isDangerous={status !== "ACTIVE"}
        onSubmit={() => change("PUT", `${path}/status`, { status }, "Status changed")}
        onClose={close}
      />
    ));

  return (
    <>
      <PageHeader title={name} description={`/t/${slug}`}>
        <StatusBadge status={tenant.status} />
        {can("tenants:write") && <Button onClick={edit}>Edit</Button>}
        {can("tenants:export") && <DownloadButton path={`${path}/export`}>Export</DownloadButton>}
        {tenant.status !== "DELETED" && (can("tenants:write") || can("tenants:delete")) && (
          <ActionsMenu of={name}>
            {STATUS_CHANGES.filter(
              ({ status }) => can("tenants:write") && status !== tenant.status,
            ).map((item) => (
              <MenuItem
                key={item.status}
                isDangerous={item.status !== "ACTIVE"}
                onSelect={() => confirm(item)}
              >
                <item.Icon /> {item.verb}
              </MenuItem>
            ))}
            {can("tenants:delete") && <DeleteItem open={open} />}
          </ActionsMenu>
        )}
      </PageHeader>
      <DeletedNotice />
      <Tabs
        label="Tenant"
        base={`/admin/${path}`}
        tabs={{ Details: "", Users: "/users", "Audit trail": "/audit" }}
      />
      {dialog}
    </>
  );
}
