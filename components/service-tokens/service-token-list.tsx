"use client";

import { KeyRound, Plus, RefreshCw, Trash2 } from "lucide-react";
import { useState } from "react";
import type { ServiceToken } from "@/lib/features/service-tokens/schemas";
import { SecretDialog } from "../account/secret-dialog";
import { TOKEN_COLUMNS } from "../account/token-columns";
import { makerColumn } from "../accounts/maker-column";
import { DeleteDialog } from "../forms/delete-dialog";
import { ListView } from "../lists/list-view";
import { useList } from "../lists/use-list";
import { useAccount } from "../shell/account";
import { Button } from "../ui/button";
import { EmptyState } from "../ui/empty-state";
import { ActionsMenu, MenuItem } from "../ui/menu";
import { PageHeader } from "../ui/page-header";
import { actionsColumn } from "../ui/table";
import { useDialog } from "../use-dialog";
import { NewServiceTokenDialog, RotateDialog } from "./service-token-dialogs";

/** A tenant's tokens, or in the console the platform's. */
export function ServiceTokenList() {
  const owner = useAccount().tenant ? "organisation" : "platform";
  const list = useList<ServiceToken>("service-tokens");
  const [dialog, open] = useDialog();
  const [secret, setSecret] = useState<string>();

  const create = () =>
    open((close) => <NewServiceTokenDialog onSecret={setSecret} onClose={close} />);
  const rotate = (token: ServiceToken) =>
    open((close) => <RotateDialog token={token} onSecret={setSecret} onClose={close} />);
  const remove = (token: ServiceToken) =>
    open((close) => (
      <DeleteDialog
        resource="service-tokens"
        noun="token"
        row={token}
        description="It stops working at once, and files of its own are erased for good. The audit log keeps what it did."
        onClose={close}
      />
    ));
  const actions = actionsColumn<ServiceToken>((token) => (
    <ActionsMenu of={token.name}>
      <MenuItem onSelect={() => rotate(token)}>
        <RefreshCw /> Rotate
      </MenuItem>
      <MenuItem isDangerous onSelect={() => remove(token)}>
        <Trash2 /> Delete
      </MenuItem>
    </ActionsMenu>
  ));
  return (
    <>
      <PageHeader
        title="Service tokens"
        description={`For programs. A token is the ${owner}'s, and outlives whoever made it.`}
      >
        <Button variant="primary" onClick={create}>
          <Plus /> New token
        </Button>
      </PageHeader>
      <ListView
        noun="tokens"
        list={list}
        columns={[...TOKEN_COLUMNS, makerColumn<ServiceToken>(), actions]}
        empty={
          <EmptyState icon={<KeyRound />} title="No service tokens">
            A token takes no seat, and the audit log shows it under its own name.
          </EmptyState>
        }
      />
      {dialog}
      {secret && !dialog && (
        <SecretDialog
          title="The token's secret"
          description="Copy it now: it is not shown again. Send it as Authorization: Bearer."
          secret={secret}
          onClose={() => setSecret(undefined)}
        />
      )}
    </>
  );
}
