"use client";

import { useState } from "react";
import { rolesLabel } from "@/components/accounts/role-names";
import { TextField } from "@/components/forms/fields";
import { Form, SubmitButton } from "@/components/forms/form";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Facts } from "@/components/ui/facts";
import { Notice } from "@/components/ui/notice";
import { useChange } from "@/components/use-api";
import type { MovePreview } from "@/lib/features/console/schemas";
import type { User } from "@/lib/features/users/schemas";
import { formatBytes, plural } from "@/lib/format";
import { useTenant } from "../tenant-context";

const NOUNS: Record<string, string> = {
  tokens: "access token",
  oauth_links: "linked account",
  workspace_members: "workspace membership",
  mailed_tokens: "mailed link",
};

function listOf(rows: Record<string, number>, ...more: string[]): string {
  const counted = Object.entries(rows).map(([table, count]) =>
    plural(count, NOUNS[table] ?? table.replaceAll("_", " ").replace(/s$/, "")),
  );
  return [...more, ...counted].join(", ") || "Nothing";
}

function Preview({ to, moves, bytes, ends, stays, obstacles, ...held }: MovePreview) {
  return (
    <>
      {obstacles.map((obstacle) => (
        <Notice key={obstacle} tone="danger">
          {obstacle}
        </Notice>
      ))}
      <Facts
        facts={[
          ["Goes to", `${to.name}, as ${rolesLabel(held).toLowerCase()}`],
          [
            "Moves",
            listOf(moves, "Name and address") +
              (bytes > 0 ? ` (${formatBytes(bytes)} of files)` : ""),
          ],
          ["Ends", listOf(ends)],
          ["Stays", listOf(stays, "The organisation's records", "its audit log")],
        ]}
      />
    </>
  );
}

export function MoveDialog({ user, onClose }: { user: User; onClose: () => void }) {
  const { path } = useTenant();
  const [read, change] = [useChange(), useChange(path, `${path}/users`, `${path}/audit-events`)];
  const [order, setOrder] = useState({ to: "", roles: "TENANT_USER" });
  const [preview, setPreview] = useState<MovePreview>();
  const movePath = `${path}/users/${user.id}/move`;

  async function look(values: typeof order) {
    setOrder(values);
    setPreview(await read<MovePreview>("GET", `${movePath}?${new URLSearchParams(values)}`));
  }
  return (
    <Dialog isWide title={`Move ${user.email}`} onClose={onClose}>
      {preview ? (
        <Form
          key="move"
          defaults={{}}
          onSubmit={() =>
            change("POST", movePath, { ...order, to: preview.to.id }, "Moved").then(onClose)
          }
        >
          <Preview {...preview} />
          <div className="flex justify-end gap-2 pt-1">
            <Button autoFocus onClick={() => setPreview(undefined)}>
              Back
            </Button>
            {preview.obstacles.length === 0 && <SubmitButton>Move user</SubmitButton>}
          </div>
        </Form>
      ) : (
        <Form key="choose" defaults={order} onSubmit={look}>
          <TextField name="to" label="New tenant" hint="Its slug or id." autoComplete="off" />
          <TextField
            name="roles"
            label="Roles there"
            hint="TENANT_USER, TENANT_ADMIN or the tenant's own, with commas between."
            autoComplete="off"
          />
          <div className="flex justify-end gap-2 pt-1">
            <Button onClick={onClose}>Cancel</Button>
            <SubmitButton>Preview</SubmitButton>
          </div>
        </Form>
      )}
    </Dialog>
  );
}
