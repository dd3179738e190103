"use client";

import type { ComponentType, ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Facts, Json } from "@/components/ui/facts";
import { Meter } from "@/components/ui/meter";
import { Time } from "@/components/ui/time";
import { useDialog } from "@/components/use-dialog";
import { plural } from "@/lib/format";
import { IfAllowed } from "../../if-allowed";
import { ContactsDialog, MetadataDialog, QuotasDialog } from "./detail-dialogs";
import { useTenant } from "./tenant-context";

interface EditableCardProps {
  title: string;
  Editor: ComponentType<{ onClose: () => void }>;
  isEmpty: boolean;
  children: ReactNode;
}

function EditableCard({ title, Editor, isEmpty, children }: EditableCardProps) {
  const [dialog, open] = useDialog();
  const edit = (
    <IfAllowed to="tenants:write">
      <Button
        variant="ghost"
        className="-my-1"
        aria-label={`Edit ${title.toLowerCase()}`}
        onClick={() => open((close) => <Editor onClose={close} />)}
      >
        Edit
      </Button>
    </IfAllowed>
  );
  return (
    <Card title={title} action={edit}>
      {isEmpty ? <p className="text-muted">None</p> : children}
      {dialog}
    </Card>
  );
}

export function DetailCards() {
  const { tenant } = useTenant();
  const { seats, technicalContacts, metadata, emailDomain } = tenant;
  const quotas = Object.entries(tenant.quotas);
  const seatMeter = (
    <div className="max-w-48 space-y-1.5">
      <p>
        {seats.used} of {seats.maxUsers}
      </p>
      <Meter label="Seats in use" value={seats.used} most={seats.maxUsers} />
    </div>
  );
  return (
    <div className="grid gap-4 lg:grid-cols-2">
      <Card title="About">
        <Facts
          facts={[
            ["Seats in use", seatMeter],
            ["Admin email", tenant.adminEmail],
            [
              "Email domain",
              emailDomain && `${emailDomain} (joining is ${tenant.allowDomainJoin ? "on" : "off"})`,
            ],
            [
              "Kind",
              `${tenant.kind === "TEAM" ? "Team" : "Personal"}, ${tenant.createdBy ? "made by staff" : "signed up"}`,
            ],
            ["Created", <Time key="created" at={tenant.createdAt} />],
            ["Retention", plural(tenant.retentionDays, "day")],
            ["Id", tenant.id],
          ]}
        />
      </Card>
      <EditableCard
        title="Technical contacts"
        Editor={ContactsDialog}
        isEmpty={technicalContacts.length === 0}
      >
        <Facts facts={technicalContacts.map(({ name, email }) => [name, email])} />
      </EditableCard>
      <EditableCard title="Quotas" Editor={QuotasDialog} isEmpty={quotas.length === 0}>
        <Facts facts={quotas.map(([name, value]) => [name, value.toLocaleString("en")])} />
      </EditableCard>
      <EditableCard
        title="Metadata"
        Editor={MetadataDialog}
        isEmpty={Object.keys(metadata).length === 0}
      >
        <Json value={metadata} />
      </EditableCard>
    </div>
  );
}
