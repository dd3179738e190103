import http, { type IncomingMessage } from "node:http";
import https from "node:https";
import { pipeline } from "node:stream/promises";
import { errors } from "@/lib/http/errors";
import { toWebStream } from "@/lib/http/streams";
import { log } from "@/lib/log";
import { settings } from "@/lib/settings";
import { isHostHeader } from "./host-headers";

const HOP_BY_HOP = /^(connection|keep-alive|proxy-.*|te|trailer|transfer-encoding|upgrade|expect)$/;
/** Credentials, and claims about the caller that a service might believe. */
const STAYS_BEHIND =
  /^(authorization|cookie|host|forwarded|x-forwarded-.*|x-real-ip|x-tenant-id|x-bulkhead-.*|x-request-id)$/;
/** A service answers on the app's origin, and must not act for it. */
const NOT_PASSED_BACK =
  /^(set-cookie|content-security-policy.*|access-control-.*|clear-site-data|service-worker-allowed|strict-transport-security|x-content-type-options|x-frame-options|x-middleware-.*)$/;

function send(
  request: Request,
  target: URL,
  added: Record<string, string>,
): Promise<IncomingMessage> {
  const passed = [...request.headers].filter(
    ([name]) => !HOP_BY_HOP.test(name) && !STAYS_BEHIND.test(name) && !isHostHeader(name),
  );
  const headers = { ...Object.fromEntries(passed), ...added };
  // Node.js frames a body of unknown length by itself only for some methods. Unframed, a service
  // would read it as the next request.
  if (!request.body) delete headers["content-length"];
  else if (!headers["content-length"]) headers["transfer-encoding"] = "chunked";

  const transport = target.protocol === "https:" ? https : http;
  return new Promise((resolve, reject) => {
    const options = {
      method: request.method,
      headers,
      signal: request.signal,
      // Keep-alive lets a service answer early without cutting off the body that is still being sent.
      agent: new transport.Agent({ keepAlive: true }),
      timeout: settings().GATEWAY_TIMEOUT_SECONDS * 1000,
    };
    const upstream = transport.request(target, options, resolve);
    // No socket is used twice: one that the service has meanwhile closed would fail a sound request.
    upstream.on("response", (answer) => answer.on("close", () => options.agent.destroy()));
    upstream.on("timeout", () => {
      reject(errors.serviceSlow());
      upstream.destroy();
    });
    upstream.on("error", (error) => {
      log().warn({ error }, "a service failed");
      reject(errors.serviceAway());
    });
    upstream.on("close", () => reject(errors.serviceAway()));
    // A failure of either side destroys `upstream`, and is reported there.
    pipeline(request.body?.values({ preventCancel: true }) ?? [], upstream)
      // The client must get to the end of its body, or it may never read the answer.
      .catch(() => request.body?.pipeTo(new WritableStream()))
      .catch(() => undefined);
  });
}

/** Streams both ways. A redirect goes back to the client, and is not followed. */
export async function forward(
  request: Request,
  target: URL,
  added: Record<string, string>,
): Promise<Response> {
  const answer = await send(request, target, added);
  const status = answer.statusCode ?? 0;
  const hasBody = request.method !== "HEAD" && ![204, 205, 304].includes(status);
  if (!hasBody || status < 200 || status > 599) answer.destroy();
  if (status < 200 || status > 599) throw errors.serviceAway();

  const headers = new Headers();
  for (const [name, values = []] of Object.entries(answer.headersDistinct)) {
    if (!HOP_BY_HOP.test(name) && !NOT_PASSED_BACK.test(name))
      values.forEach((value) => headers.append(name, value));
  }
  return new Response(hasBody ? toWebStream(answer) : null, { status, headers });
}
