"use client";

import { useRef } from "react";
import { CheckboxField } from "@/components/forms/checkboxes";
import { FileField, TextField } from "@/components/forms/fields";
import { FormDialog } from "@/components/forms/form-dialog";
import { useAccount } from "@/components/shell/account";
import { useChange } from "@/components/use-api";
import { formatBytes } from "@/lib/format";
import { errors } from "@/lib/http/errors";
import { Step } from "./import-summary";
import { useArchiveUpload } from "./use-archive-upload";

interface ImportDialogProps {
  mostBytes: number;
  onStarted: () => void;
  onClose: () => void;
}

export function ImportDialog({ mostBytes, onStarted, onClose }: ImportDialogProps) {
  const { can } = useAccount();
  const change = useChange("tenant-imports");
  const { send, abandon, progress } = useArchiveUpload();
  const isStarted = useRef(false);
  return (
    <FormDialog
      title="Import an archive"
      description="It becomes a new tenant, with the users and licences that it holds."
      submitLabel="Import"
      defaults={{ archive: null as FileList | null, slug: "", withCredentials: false }}
      onSubmit={async ({ archive, ...order }) => {
        const file = archive?.[0];
        if (!file) throw errors.badField("archive", "Required");
        await change("POST", `tenant-imports/${await send(file)}/start`, order);
        isStarted.current = true;
        onStarted();
      }}
      onClose={() => {
        if (!isStarted.current) abandon();
        onClose();
      }}
    >
      <FileField
        name="archive"
        label="Archive"
        accept=".zip"
        hint={`A tenant's export, of up to ${formatBytes(mostBytes)}.`}
      />
      <TextField
        name="slug"
        label="Slug"
        hint="Needed if a tenant here has the archive's own, as the original does."
        autoComplete="off"
        isOptional
      />
      {can("impersonation:write") && (
        <CheckboxField
          name="withCredentials"
          label="Keep its credentials"
          hint="Passwords, second factors and secrets. Only for an archive from an operator whom you trust: its maker can sign in as any of its users."
        />
      )}
      {progress && <Step step="Uploading" {...progress} />}
    </FormDialog>
  );
}
