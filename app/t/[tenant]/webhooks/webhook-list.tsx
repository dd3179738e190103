"use client";

import { KeyRound, Pause, Play, Plus, Webhook as WebhookIcon } from "lucide-react";
import { useState } from "react";
import { makerColumn } from "@/components/accounts/maker-column";
import { SecretDialog } from "@/components/account/secret-dialog";
import { DeleteDialog } from "@/components/forms/delete-dialog";
import { ConfirmDialog } from "@/components/forms/form-dialog";
import { ListView } from "@/components/lists/list-view";
import { useList } from "@/components/lists/use-list";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { ActionsMenu, EditAndDelete, MenuItem } from "@/components/ui/menu";
import { StatusBadge } from "@/components/ui/status-badge";
import { actionsColumn, createdColumn, TwoLines, type Column } from "@/components/ui/table";
import { toastError, useChange } from "@/components/use-api";
import { useDialog } from "@/components/use-dialog";
import type { Webhook } from "@/lib/features/webhooks/schemas";
import { WebhookDialog } from "./webhook-dialog";

const WHY_PAUSED = { GONE: "Answered 410 Gone", FAILING: "Failed for days" };

function Status({ enabled, failingSince, pausedBecause }: Webhook) {
  if (enabled) return <StatusBadge status={failingSince ? "FAILING" : "ACTIVE"} />;
  return (
    <>
      <StatusBadge status="PAUSED" />
      {pausedBecause && <p className="mt-0.5 text-xs text-muted">{WHY_PAUSED[pausedBecause]}</p>}
    </>
  );
}

const COLUMNS: Column<Webhook>[] = [
  {
    header: "Endpoint",
    cell: ({ url, events }) => (
      <TwoLines first={url} second={events.includes("*") ? "All events" : events.join(", ")} />
    ),
  },
  {
    header: "Status",
    className: "w-28 sm:w-40",
    cell: (webhook) => <Status {...webhook} />,
  },
  makerColumn(),
  createdColumn("Added"),
];

export function WebhookList() {
  const list = useList<Webhook>("webhooks");
  const change = useChange("webhooks");
  const [dialog, open] = useDialog();
  const [shown, setShown] = useState<{ secret: string }>();

  const edit = (webhook?: Webhook) =>
    open((close) => <WebhookDialog webhook={webhook} onCreated={setShown} onClose={close} />);
  const toggle = ({ id, enabled }: Webhook) =>
    void change("PATCH", `webhooks/${id}`, { enabled: !enabled }).catch(toastError);
  const rotate = ({ id }: Webhook) =>
    open((close) => (
      <ConfirmDialog
        title="Rotate the secret?"
        description="For 24 hours, deliveries are signed with both the old secret and the new."
        submitLabel="Rotate"
        onSubmit={() => change<{ secret: string }>("POST", `webhooks/${id}/secret`).then(setShown)}
        onClose={close}
      />
    ));
  const remove = ({ id, url }: Webhook) =>
    open((close) => (
      <DeleteDialog
        resource="webhooks"
        noun="webhook"
        row={{ id, name: url }}
        description="Its deliveries are deleted with it."
        onClose={close}
      />
    ));
  const actions = actionsColumn<Webhook>((webhook) => (
    <ActionsMenu of={webhook.url}>
      <MenuItem onSelect={() => toggle(webhook)}>
        {webhook.enabled ? <Pause /> : <Play />} {webhook.enabled ? "Pause" : "Resume"}
      </MenuItem>
      <MenuItem onSelect={() => rotate(webhook)}>
        <KeyRound /> Rotate secret
      </MenuItem>
      <EditAndDelete onEdit={() => edit(webhook)} onDelete={() => remove(webhook)} />
    </ActionsMenu>
  ));

  return (
    <>
      <ListView
        noun="webhooks"
        list={list}
        columns={[...COLUMNS, actions]}
        filters={
          <Button variant="primary" className="ml-auto" onClick={() => edit()}>
            <Plus /> New webhook
          </Button>
        }
        empty={
          <EmptyState icon={<WebhookIcon />} title="No webhooks yet">
            Give a URL, and each event is posted to it.
          </EmptyState>
        }
      />
      {dialog}
      {shown && !dialog && (
        <SecretDialog
          title="Signing secret"
          description="Copy it now: it is not shown again. Any Standard Webhooks library verifies deliveries with it."
          secret={shown.secret}
          onClose={() => setShown(undefined)}
        />
      )}
    </>
  );
}
