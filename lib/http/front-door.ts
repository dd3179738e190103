// Keeps one caller's flood from slowing the others. It stands before Next.js, where even a refusal
// costs half as much as an answer. It only delays and refuses: whatever it lets in meets the whole gate.
import { randomUUID } from "node:crypto";
import type { IncomingMessage, RequestListener, Server, ServerResponse } from "node:http";
import QuickLRU from "quick-lru";
import { settings } from "../settings";
import { errors, LIMIT_HEADER } from "./errors";
import { Turns } from "./turns";

/** The part of a path that names a tenant and a kind of resource. */
const API_RESOURCE = /^\/api\/(?:v1|v2\/[^/?]+|gateway)\/(?!auth\/)[^/?]+/;

const SESSION_COOKIE = /authjs\.session-token[^;]*/;

function refuse(response: ServerResponse, seconds: number, limit: "api" | "turns"): void {
  const { status, body, headers } = errors.tooFast(seconds, limit);
  response.writeHead(status, {
    ...headers,
    "Content-Type": "application/json",
    "Cache-Control": "private, no-store",
    "X-Content-Type-Options": "nosniff",
    "X-Request-ID": randomUUID(),
  });
  response.end(JSON.stringify(body));
}

/** Not the tenant: before the gate, anyone could claim to be any, and fill its line. */
function callerOf({ headers, url }: IncomingMessage): string | undefined {
  if (url?.startsWith("/_next/")) return undefined;
  return (
    headers.authorization?.replace(/^Bearer +/i, "") ||
    SESSION_COOKIE.exec(headers.cookie ?? "")?.[0]
  );
}

export function withFrontDoor(serve: RequestListener): RequestListener {
  const turns = new Turns(Math.ceil(2 * Math.max(1, settings().RATE_LIMIT_SCALE)));
  // What the gate has just refused for the tenant's rate limit is refused here for the next second.
  const retryAfter = new QuickLRU<string, number>({ maxSize: 500, maxAge: 1000 });

  return (request, response) => {
    const caller = callerOf(request);
    if (!caller) return serve(request, response);
    const resource = API_RESOURCE.exec(request.url ?? "")?.[0];
    const asked = () => [resource, request.headers["x-tenant-id"], caller].join("\n");
    const wasRefused = () => {
      const seconds = retryAfter.size > 0 ? retryAfter.get(asked()) : undefined;
      if (seconds) refuse(response, seconds, "api");
      return Boolean(seconds);
    };
    if (wasRefused()) return;

    const hasPlace = turns.take(caller, (endTurn) => {
      if (response.closed || wasRefused()) return endTurn();
      response.once("close", () => {
        // A window that ends within the second must not be kept shut.
        const seconds = Number(response.getHeader("Retry-After"));
        if (resource && response.getHeader(LIMIT_HEADER) === "api" && seconds > 1)
          retryAfter.set(asked(), seconds);
        endTurn();
      });
      serve(request, response);
    });
    if (!hasPlace) refuse(response, 1, "turns");
  };
}

const guarded = new WeakSet<Server>();

/** Next.js makes the server, so its listener is wrapped once the server shows itself. */
export function installFrontDoor(server: Server): void {
  if (guarded.has(server)) return;
  guarded.add(server);
  for (const listener of server.listeners("request") as RequestListener[])
    server.off("request", listener).on("request", withFrontDoor(listener));
}
