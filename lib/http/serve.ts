import { randomUUID } from "node:crypto";
import { wakeNowAndThen } from "../jobs/wake";
import { log, withLogContext } from "../log";
import { inputOf, runRoute, whileAdmitted, type GateRequest } from "./gate";
import { readBody, readJsonObject } from "./input";
import type { FileRoute, Route, StreamRoute } from "./route";
import { withBoundBody } from "./streams";
import { answerTo } from "./to-http-error";

type Handler = (
  request: Request,
  context: { params: Promise<GateRequest["params"]> },
) => Promise<Response>;

const RESOURCE = /^\/api\/(?:v1|v2\/[^/]+)\/([a-z0-9-]+)(?:\/|$)/;

/** A CDN obeys these before `Cache-Control`. */
const FOR_A_CDN = /cdn-cache-control$|^(surrogate-control|x-accel-expires)$/;

function forbidCaching({ headers }: Response): void {
  for (const name of [...headers.keys()]) if (FOR_A_CDN.test(name)) headers.delete(name);
  headers.set("Cache-Control", "private, no-store");
}

/** Gives a request its id and its log line, turns errors into the error table's answers, and forbids caching. */
export function respond(
  request: Request,
  answer: (url: URL) => Promise<Response>,
): Promise<Response> {
  const [requestId, start, url] = [randomUUID(), performance.now(), new URL(request.url)];
  return withLogContext({ requestId }, async () => {
    const response = await answer(url).catch(async (error: unknown) => {
      const { body, status, headers } = await answerTo(error);
      return Response.json(body, { status, headers });
    });
    forbidCaching(response);
    response.headers.set("X-Request-ID", requestId);
    // Without the query string, which can hold a token or what someone searched for.
    const line = {
      method: request.method,
      path: url.pathname,
      status: response.status,
      ms: Math.round(performance.now() - start),
    };
    // In development, Next.js prints a line of its own.
    log()[process.env.NODE_ENV === "development" || line.path === "/api/health" ? "debug" : "info"](
      line,
      "request",
    );
    await wakeNowAndThen();
    return response;
  });
}

/**
 * The body is read before the gate, or a client could pass it, hold the body back, and act on rights
 * that have since been taken away. What is wrong with it waits, so that a 401 still comes first.
 */
async function readerOfBody(request: Request): Promise<GateRequest["readInput"]> {
  try {
    const body = await readJsonObject(request);
    return () => body;
  } catch (error) {
    return () => {
      throw error;
    };
  }
}

async function toGateRequest(
  { headers, method }: Request,
  url: URL,
  context: Parameters<Handler>[1],
): Promise<GateRequest> {
  return {
    headers,
    isWrite: !["GET", "HEAD"].includes(method),
    params: (await context.params) ?? {},
    resource: RESOURCE.exec(url.pathname)?.[1],
    readInput: () => Object.fromEntries(url.searchParams),
  };
}

/** A route as a Next.js handler: `export const GET = serve(customerRoutes.list)`. */
export function serve(route: Route): Handler & { route: Route } {
  const handler: Handler = (request, context) =>
    respond(request, async (url) => {
      const gateRequest = await toGateRequest(request, url, context);
      if (!["GET", "HEAD", "DELETE"].includes(request.method))
        gateRequest.readInput = await readerOfBody(request);
      const output = await runRoute(route, gateRequest);
      if (route.status === 204) return new Response(null, { status: 204 });
      return Response.json(output, { status: route.statusOf?.(output) ?? route.status ?? 200 });
    });
  return Object.assign(handler, { route });
}

/** A file is too large to take from a stranger, so its sender passes the gate before it and after it. */
export function serveFile(route: FileRoute): Handler & { route: FileRoute } {
  const handler: Handler = (request, context) =>
    respond(request, async (url) => {
      const gateRequest = await toGateRequest(request, url, context);
      return whileAdmitted(route, gateRequest, async (who) => {
        const input = inputOf(route.input, gateRequest);
        // Next.js answers HEAD with the GET handler, and would leave its file open and unread.
        if (request.method === "HEAD") return new Response(null);
        if (!route.takes) return withBoundBody(await route.answer(who, input, Buffer.of()));
        const body = await readBody(request, route.takes.mostMegabytes);
        return whileAdmitted(route, gateRequest, async (who) =>
          withBoundBody(await route.answer(who, input, body)),
        );
      });
    });
  return Object.assign(handler, { route });
}

/** As `serve`, for a route that streams, or a function that picks one by the path. */
export function serveStream(
  chosen: StreamRoute | ((params: GateRequest["params"]) => StreamRoute),
): Handler & { route: StreamRoute } {
  const pick = (params: GateRequest["params"]) =>
    typeof chosen === "function" ? chosen(params) : chosen;
  const handler: Handler = (request, context) =>
    respond(request, async (url) => {
      const gateRequest = await toGateRequest(request, url, context);
      const route = pick(gateRequest.params);
      return whileAdmitted(route, { ...gateRequest, resource: route.resource }, async (who) =>
        withBoundBody(await route.stream(who, request)),
      );
    });
  // Lazily, because picking may read the settings, which a build must not need.
  return Object.defineProperty(handler, "route", { get: () => pick({}) }) as Handler & {
    route: StreamRoute;
  };
}
