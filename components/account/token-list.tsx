"use client";

import { KeyRound, Plus, Trash2 } from "lucide-react";
import { useState } from "react";
import type { AccessToken } from "@/lib/features/tokens/schemas";
import { DeleteDialog } from "../forms/delete-dialog";
import { ListView } from "../lists/list-view";
import { useList } from "../lists/use-list";
import { Button } from "../ui/button";
import { EmptyState } from "../ui/empty-state";
import { ActionsMenu, MenuItem } from "../ui/menu";
import { actionsColumn } from "../ui/table";
import { useDialog } from "../use-dialog";
import { NewTokenDialog } from "./new-token-dialog";
import { SecretDialog } from "./secret-dialog";
import { TOKEN_COLUMNS } from "./token-columns";

export function TokenList() {
  const list = useList<AccessToken>("tokens");
  const [dialog, open] = useDialog();
  const [token, setToken] = useState<string>();
  const remove = (row: AccessToken) =>
    open((close) => (
      <DeleteDialog
        resource="tokens"
        noun="token"
        row={row}
        description="It stops working at once, as do any tokens that it has made."
        onClose={close}
      />
    ));
  const actions = actionsColumn<AccessToken>((row) => (
    <ActionsMenu of={row.name}>
      <MenuItem isDangerous onSelect={() => remove(row)}>
        <Trash2 /> Delete
      </MenuItem>
    </ActionsMenu>
  ));
  const create = (
    <Button
      variant="primary"
      className="ml-auto"
      onClick={() => open((close) => <NewTokenDialog onCreated={setToken} onClose={close} />)}
    >
      <Plus /> New token
    </Button>
  );
  const empty = (
    <EmptyState icon={<KeyRound />} title="No access tokens">
      A token lets a script call the API as you.
    </EmptyState>
  );
  return (
    <>
      <ListView
        noun="tokens"
        list={list}
        columns={[...TOKEN_COLUMNS, actions]}
        filters={create}
        empty={empty}
      />
      {dialog}
      {token && !dialog && (
        <SecretDialog
          title="Your new token"
          description="Copy it now: it is not shown again. Send it as Authorization: Bearer."
          secret={token}
          onClose={() => setToken(undefined)}
        />
      )}
    </>
  );
}
