"use client";

import { Inbox, Plus, Trash2 } from "lucide-react";
import { useState } from "react";
import { makerColumn } from "@/components/accounts/maker-column";
import { SecretDialog } from "@/components/account/secret-dialog";
import { DeleteDialog } from "@/components/forms/delete-dialog";
import { ListView } from "@/components/lists/list-view";
import { useList } from "@/components/lists/use-list";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { ActionsMenu, MenuItem } from "@/components/ui/menu";
import { actionsColumn, createdColumn, TwoLines, type Column } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import { useDialog } from "@/components/use-dialog";
import type { CreatedKey, IncomingKey } from "@/lib/features/incoming-webhook-keys/schemas";
import { INCOMING_SOURCES } from "@/lib/features/incoming-webhook-keys/sources";
import { NewKeyDialog } from "./new-key-dialog";

/** A key may be for a source that the product no longer has. */
const SOURCES: Partial<Record<string, { label: string }>> = INCOMING_SOURCES;

const COLUMNS: Column<IncomingKey>[] = [
  {
    header: "Name",
    cell: ({ name, source, ending }) => (
      <TwoLines first={name} second={`${SOURCES[source]?.label ?? source} · …${ending}`} />
    ),
  },
  {
    header: "Last used",
    className: "hidden w-44 text-muted md:table-cell",
    cell: ({ lastUsedAt }) => (lastUsedAt ? <Time at={lastUsedAt} withClock /> : "Never"),
  },
  makerColumn(),
  createdColumn("Added"),
];

export function KeyList() {
  const list = useList<IncomingKey>("incoming-webhook-keys");
  const [dialog, open] = useDialog();
  const [created, setCreated] = useState<CreatedKey>();

  const create = () => open((close) => <NewKeyDialog onCreated={setCreated} onClose={close} />);
  const remove = (key: IncomingKey) =>
    open((close) => (
      <DeleteDialog
        resource="incoming-webhook-keys"
        noun="webhook"
        row={key}
        description="From now on, whatever is posted to its URL is refused."
        onClose={close}
      />
    ));
  const actions = actionsColumn<IncomingKey>((key) => (
    <ActionsMenu of={key.name}>
      <MenuItem isDangerous onSelect={() => remove(key)}>
        <Trash2 /> Delete
      </MenuItem>
    </ActionsMenu>
  ));

  return (
    <>
      <ListView
        noun="incoming webhooks"
        list={list}
        columns={[...COLUMNS, actions]}
        filters={
          <Button variant="primary" className="ml-auto" onClick={create}>
            <Plus /> New incoming webhook
          </Button>
        }
        empty={
          <EmptyState icon={<Inbox />} title="No incoming webhooks yet">
            Make a URL, and give it to a service that should post to this organisation.
          </EmptyState>
        }
      />
      {dialog}
      {created && !dialog && (
        <SecretDialog
          title="Webhook URL"
          description="Copy it now: it is not shown again. A service that can set headers may leave the token out of the URL, and send it as Authorization: Bearer."
          secret={created.url}
          onClose={() => setCreated(undefined)}
        />
      )}
    </>
  );
}
