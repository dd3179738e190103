import { useEffect, useState } from "react";
import { useChange } from "@/components/use-api";
import { describeError } from "@/lib/client/describe-error";
import { sendBytes } from "@/lib/client/upload";
import type { AnnouncedFile } from "@/lib/features/files/schemas";
import { HttpError } from "@/lib/http/errors";

export interface Upload {
  key: number;
  name: string;
  size: number;
  sent: number;
  error?: string;
  cancel(): void;
}

function explain(error: unknown): string {
  const isOverQuota = error instanceof HttpError && error.body.error.includes("quota");
  return isOverQuota ? "There is not enough storage left for this file." : describeError(error);
}

let lastKey = 0;
// One at a time, and each announced only in its turn, so that no signed URL expires while it waits.
let queue = Promise.resolve();

export function useUploads() {
  const [uploads, setUploads] = useState<Upload[]>([]);
  const change = useChange("files", "files/usage");
  const update = (key: number, values: Partial<Upload>) =>
    setUploads((all) =>
      all.map((upload) => (upload.key === key ? { ...upload, ...values } : upload)),
    );
  const dismiss = (key: number) => setUploads((all) => all.filter((upload) => upload.key !== key));

  async function send(key: number, file: File, workspaceId: string | null, signal: AbortSignal) {
    if (signal.aborted) return;
    const { name, size, type: contentType } = file;
    const { id, upload } = await change<AnnouncedFile>("POST", "files", {
      name,
      size,
      contentType,
      workspaceId,
    });
    try {
      await sendBytes(upload, file, signal, (sent) => update(key, { sent }));
    } catch (error) {
      // Gives its space back now. If this fails too, the sweep does.
      await change("DELETE", `files/${id}`).catch(() => undefined);
      throw error;
    }
    await change("POST", `files/${id}/complete`);
    dismiss(key);
  }

  function add(files: File[], workspaceId: string | null) {
    for (const file of files) {
      const [key, controller] = [++lastKey, new AbortController()];
      const cancel = () => {
        controller.abort();
        dismiss(key);
      };
      setUploads((all) => [...all, { key, name: file.name, size: file.size, sent: 0, cancel }]);
      queue = queue
        .then(() => send(key, file, workspaceId, controller.signal))
        .catch((error: unknown) => update(key, { error: explain(error) }));
    }
  }

  const isBusy = uploads.some(({ error }) => !error);
  useEffect(() => {
    if (!isBusy) return;
    const warn = (event: Event) => event.preventDefault();
    window.addEventListener("beforeunload", warn);
    return () => window.removeEventListener("beforeunload", warn);
  }, [isBusy]);

  return { uploads, add };
}
