import { subscribe } from "node:diagnostics_channel";
import type { IncomingMessage, Server } from "node:http";
import { markedPeer, PEER_HEADER } from "./client-address";
import { installFrontDoor } from "./front-door";

/** Next.js answers 500 to a path with a broken escape. Taken literally, it is just not found. */
function withDecodablePath(url: string): string {
  return url.replace(/^[^?%]*%[^?]*/, (path) => {
    try {
      decodeURIComponent(path);
      return path;
    } catch {
      return path.replaceAll("%", "%25");
    }
  });
}

/** Nothing here reads this cookie, and next-auth refuses every call while it holds a bad URL. */
function withoutCallbackUrl(header: string): string {
  return header
    .split(";")
    .filter((cookie) => !cookie.includes("authjs.callback-url="))
    .join(";");
}

/** Mends each request before Next.js sees it. */
export function prepareIncomingRequests(): void {
  subscribe("http.server.request.start", (message) => {
    const { request, server } = message as { request: IncomingMessage; server: Server };
    installFrontDoor(server);
    // Next.js hides the socket, and passes on whatever X-Forwarded-For a client sends.
    request.headers[PEER_HEADER] = markedPeer(request.socket.remoteAddress);
    request.headers.cookie &&= withoutCallbackUrl(request.headers.cookie);
    request.url &&= withDecodablePath(request.url);
  });
}
