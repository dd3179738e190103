"use client";

import {
  startRegistration,
  type PublicKeyCredentialCreationOptionsJSON,
} from "@simplewebauthn/browser";
import { Plus } from "lucide-react";
import { explainPasskeyError } from "@/lib/client/describe-error";
import type { Passkey } from "@/lib/features/passkeys/schemas";
import type { Page } from "@/lib/http/paging";
import { DeleteDialog } from "../forms/delete-dialog";
import { TextField } from "../forms/fields";
import { FormDialog } from "../forms/form-dialog";
import { useAccount } from "../shell/account";
import { Button } from "../ui/button";
import { Card } from "../ui/card";
import { ActionsMenu, EditAndDelete } from "../ui/menu";
import { Time } from "../ui/time";
import { useChange } from "../use-api";
import { useDialog } from "../use-dialog";
import { useResource } from "../use-resource";
import { CredentialRows } from "./credential-rows";

function PasskeyDialog({ passkey, onClose }: { passkey?: Passkey; onClose: () => void }) {
  const [ask, change] = [useChange(), useChange("passkeys")];
  async function register({ name }: { name: string }): Promise<void> {
    const optionsJSON = await ask<PublicKeyCredentialCreationOptionsJSON>(
      "POST",
      "passkeys/registration",
    );
    const credential = await startRegistration({ optionsJSON }).catch(explainPasskeyError);
    // The device has the passkey by now, so a name left blank must not lose it.
    await change(
      "PUT",
      "passkeys/registration",
      { name: name.trim() || "Passkey", credential },
      "Passkey added",
    );
  }
  return (
    <FormDialog
      title={passkey ? "Rename passkey" : "Add a passkey"}
      submitLabel={passkey ? "Save" : "Continue"}
      defaults={{ name: passkey?.name ?? "" }}
      onSubmit={register}
      onSave={
        passkey
          ? (changes) => change("PATCH", `passkeys/${passkey.id}`, changes, "Passkey saved")
          : undefined
      }
      onClose={onClose}
    >
      <TextField
        name="name"
        label="Name"
        placeholder="Work laptop"
        maxLength={64}
        autoComplete="off"
      />
    </FormDialog>
  );
}

export function PasskeysCard({ initial }: { initial: Page<Passkey> }) {
  const passkeys = useResource(useAccount().owner, "passkeys", initial).data.data;
  const [dialog, open] = useDialog();
  const add = (
    <Button onClick={() => open((close) => <PasskeyDialog onClose={close} />)}>
      <Plus /> Add a passkey
    </Button>
  );
  const rows = passkeys.map((passkey) => ({
    ...passkey,
    detail: passkey.lastUsedAt ? (
      <>
        Last used <Time at={passkey.lastUsedAt} withClock />
      </>
    ) : (
      "Never used"
    ),
    action: (
      <ActionsMenu of={passkey.name}>
        <EditAndDelete
          onEdit={() => open((close) => <PasskeyDialog passkey={passkey} onClose={close} />)}
          onDelete={() =>
            open((close) => (
              <DeleteDialog resource="passkeys" noun="passkey" row={passkey} onClose={close} />
            ))
          }
        />
      </ActionsMenu>
    ),
  }));
  return (
    <Card title="Passkeys" action={add}>
      <p className="text-muted">
        Sign in with your fingerprint, face or device PIN. A passkey opens only this account.
      </p>
      <CredentialRows rows={rows} />
      {dialog}
    </Card>
  );
}
