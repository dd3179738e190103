import { AsyncLocalStorage } from "node:async_hooks";
import type { Readable } from "node:stream";
import { attachment } from "../storage/store";

/** Reads a chunk only when the last has been taken. `Readable.toWeb` reads far ahead on Node.js 20. */
export function toWebStream(source: Readable): ReadableStream<Uint8Array> {
  const chunks = source[Symbol.asyncIterator]() as AsyncIterator<Uint8Array>;
  return new ReadableStream({
    async pull(controller) {
      const next = await chunks.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
    cancel: () => void source.destroy(),
  });
}

/** A download. If `source` fails, the connection is broken off, so that no client takes a part for the whole. */
export function fileResponse(source: Readable, name: string, type: string): Response {
  const headers = { "Content-Type": type, "Content-Disposition": attachment(name) };
  return new Response(toWebStream(source), { headers });
}

/** The server pulls a body after its handler has returned. This runs each pull in the handler's binding. */
export function withBoundBody(response: Response): Response {
  if (!response.body) return response;
  const [reader, asHandler] = [response.body.getReader(), AsyncLocalStorage.snapshot()];
  const source: UnderlyingDefaultSource<Uint8Array> = {
    async pull(controller) {
      const next = await asHandler(() => reader.read());
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
    cancel: (reason) => asHandler(() => reader.cancel(reason)),
  };
  return new Response(new ReadableStream(source, { highWaterMark: 0 }), response);
}
