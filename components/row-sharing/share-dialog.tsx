"use client";

import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { queryKey } from "@/lib/cache/query-key";
import { callApi } from "@/lib/client/api";
import { describeError } from "@/lib/client/describe-error";
import type { ShareLink } from "@/lib/features/row-sharing/schemas";
import { SelectField } from "../forms/fields";
import { Form, SubmitButton } from "../forms/form";
import { ConfirmDialog } from "../forms/form-dialog";
import { useAccount } from "../shell/account";
import { Button } from "../ui/button";
import { CopyBox } from "../ui/copy-box";
import { Dialog } from "../ui/dialog";
import { Notice } from "../ui/notice";
import { Time } from "../ui/time";
import { useChange } from "../use-api";

const LIFETIMES = [1, 7, 30, 90, 365].map((days) => ({
  value: String(days),
  label: days === 1 ? "In a day" : `In ${days} days`,
}));

interface ShareDialogProps {
  /** As in its route, such as "invoices". */
  resource: string;
  row: { id: string; name: string };
  /** What a stranger will see. */
  description?: string;
  onClose: () => void;
}

function LinkList({ links, onEnd }: { links: ShareLink[]; onEnd: () => void }) {
  if (links.length === 0) return <p className="text-muted">It has no links.</p>;
  return (
    <>
      <div className="flex items-center justify-between gap-3">
        <h3 className="font-medium">{links.length === 1 ? "1 link" : `${links.length} links`}</h3>
        <Button onClick={onEnd}>End all links</Button>
      </div>
      <ul className="mt-2 space-y-1 text-[13px] text-muted">
        {links.map(({ id, createdAt, expiresAt }) => (
          <li key={id}>
            Made <Time at={createdAt} withClock />, expires <Time at={expiresAt} />
          </li>
        ))}
      </ul>
    </>
  );
}

/** Makes, lists and ends the links to one row. */
export function ShareDialog({
  resource,
  row,
  description = "Anyone with a link can read it, without signing in.",
  onClose,
}: ShareDialogProps) {
  const [{ owner }, path] = [useAccount(), `${resource}/${row.id}/share`];
  const change = useChange(path);
  const [url, setUrl] = useState<string>();
  const [isEnding, setIsEnding] = useState(false);
  const { data: links, error } = useQuery({
    queryKey: queryKey(owner, path),
    queryFn: ({ signal }) =>
      callApi<{ data: ShareLink[] }>("GET", `/api/v2/${owner}/${path}`, undefined, signal),
    gcTime: 0,
  });

  async function create({ days }: { days: string }) {
    setUrl((await change<{ url: string }>("POST", path, { expiresInDays: Number(days) })).url);
  }

  if (isEnding) {
    return (
      <ConfirmDialog
        title={`End all links to ${row.name}?`}
        description="They stop working at once, whoever made them."
        submitLabel="End links"
        onSubmit={() => change("DELETE", path, undefined, "Links ended").then(onClose)}
        onClose={() => setIsEnding(false)}
      />
    );
  }
  return (
    <Dialog title={`Share ${row.name}`} description={description} onClose={onClose}>
      {url ? (
        <div role="status" className="space-y-2">
          <CopyBox label="Link" text={url} />
          <p className="text-[13px] text-muted">Copy it now: it is not shown again.</p>
        </div>
      ) : (
        <Form defaults={{ days: "30" }} onSubmit={create}>
          <SelectField name="days" label="Expires" options={LIFETIMES} />
          <SubmitButton className="w-full">Create link</SubmitButton>
        </Form>
      )}
      <div aria-busy={!links && !error} className="mt-5 min-h-10 border-t pt-4">
        {error && <Notice tone="danger">{describeError(error)}</Notice>}
        {links && <LinkList links={links.data} onEnd={() => setIsEnding(true)} />}
      </div>
    </Dialog>
  );
}
