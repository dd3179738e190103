// A request in parts, and its way over the wire. Not by `fetch`, which would tidy it up or refuse it.
import http from "node:http";
import { buffer } from "node:stream/consumers";

export interface Call {
  method: string;
  /** With `{name}` for each of `params`, which go into it unescaped. */
  path: string;
  params: Record<string, string>;
  query: Record<string, any>;
  /** Appended to the URL as it is. */
  tail?: string;
  headers: Record<string, string | undefined>;
  json?: any;
  /** Sent in place of `json`. */
  bytes?: Uint8Array;
}

const VERBATIM = "verbatim:";

/** For JSON that no JavaScript value would give, such as 1e999. */
export const verbatim = (json: string) => VERBATIM + Buffer.from(json).toString("hex");

const withVerbatim = (text: string) =>
  text.replace(new RegExp(`"?${VERBATIM}(\\w*)"?`, "g"), (_, hex) => `${Buffer.from(hex, "hex")}`);

export function bodyOf({ json, bytes }: Call) {
  return Buffer.from(bytes ?? withVerbatim(JSON.stringify(json) ?? ""));
}

export function urlOf({ path, params, query, tail = "" }: Call) {
  const pairs = Object.entries(query)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => [
      name,
      withVerbatim(typeof value === "string" ? value : JSON.stringify(value)),
    ]);
  const search = pairs.length > 0 || tail ? `?${new URLSearchParams(pairs)}${tail}` : "";
  return path.replace(/\{(\w+)\}/g, (_, name) => params[name]) + search;
}

const agent = new http.Agent({ keepAlive: true });

/** Only ever to the app: no part of a call chooses the host. An answer that breaks off rejects. */
export async function send(call: Call): Promise<{ status: number; body: any }> {
  const body = bodyOf(call);
  const options = {
    host: "127.0.0.1",
    port: process.env.PORT,
    method: call.method,
    path: urlOf(call),
    headers: {
      ...Object.fromEntries(Object.entries(call.headers).filter(([, text]) => text !== undefined)),
      "content-length": body.length,
    },
    // A large request may be refused unread, which leaves its connection unfit for another.
    agent: urlOf(call).length + body.length < 8000 && agent,
  };
  const response = await new Promise<http.IncomingMessage>((resolve, reject) =>
    http.request(options, resolve).on("error", reject).end(body),
  );
  const text = (await buffer(response)).toString();
  const isJson = text && response.headers["content-type"]?.includes("json");
  return { status: response.statusCode!, body: isJson ? JSON.parse(text) : text };
}
