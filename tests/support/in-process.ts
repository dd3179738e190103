import { newClientAddress, ORIGIN } from "./api";

interface Options {
  method?: string;
  path?: string;
  params?: Record<string, string>;
  headers?: Record<string, string>;
  body?: string;
}

/** Calls a handler that no route file serves, through the whole gate. Answers as a client does. */
export async function callHandler(
  handler: (request: Request, context: any) => Promise<Response>,
  { method = "GET", path = "/", params = {}, headers, body }: Options,
) {
  const init = { method, body, headers: { "x-forwarded-for": newClientAddress(), ...headers } };
  const response = await handler(new Request(ORIGIN + path, init), { params });
  const text = await response.text();
  return { status: response.status, headers: response.headers, body: text && JSON.parse(text) };
}
