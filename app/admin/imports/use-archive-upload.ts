import { useState } from "react";
import { useChange } from "@/components/use-api";
import { sendBytes } from "@/lib/client/upload";
import type { AnnouncedImport } from "@/lib/features/tenant-imports/schemas";

/** Sends a file once, so that a start which is refused, for a taken slug say, costs no second upload. */
export function useArchiveUpload() {
  const change = useChange("tenant-imports");
  const [controller] = useState(() => new AbortController());
  const [sent, setSent] = useState<{ file: File; id: string }>();
  const [progress, setProgress] = useState<{ done: number; total: number }>();

  // If this fails, or the tab is closed first, the sweep removes the archive.
  const withdraw = (id: string) => change("DELETE", `tenant-imports/${id}`).catch(() => undefined);

  async function send(file: File): Promise<string> {
    if (sent?.file === file) return sent.id;
    if (sent) await withdraw(sent.id);
    const { name, size } = file;
    const { id, upload } = await change<AnnouncedImport>("POST", "tenant-imports", { name, size });
    try {
      await sendBytes(upload, file, controller.signal, (done) =>
        setProgress({ done, total: size }),
      );
    } catch (error) {
      await withdraw(id);
      throw error;
    } finally {
      setProgress(undefined);
    }
    setSent({ file, id });
    return id;
  }

  function abandon(): void {
    controller.abort();
    if (sent) void withdraw(sent.id);
  }

  return { send, abandon, progress };
}
