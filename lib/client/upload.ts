import { errors } from "../http/errors";
import type { SignedUpload } from "../storage/store";

/** Sends a file to its signed URL. `fetch` reports no progress of what it sends. */
export function sendBytes(
  { url, method, headers }: SignedUpload,
  file: File,
  signal: AbortSignal,
  onProgress: (sent: number) => void,
): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const request = new XMLHttpRequest();
    request.open(method, url);
    for (const [name, value] of Object.entries(headers)) request.setRequestHeader(name, value);
    request.upload.onprogress = ({ loaded }) => onProgress(loaded);
    request.onloadend = () =>
      request.status === 200
        ? resolve()
        : reject(
            errors.badInput(
              request.status
                ? `the file store refused it (${request.status})`
                : "it could not be read, or the connection broke",
            ),
          );
    signal.addEventListener("abort", () => request.abort());
    request.send(file);
  });
}
