import { HttpError, type ErrorBody } from "../http/errors";
import { signInUrlFor } from "../http/return-path";

export type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

/** Asks the user to sign in again, without leaving the page. Gives whether they did. */
export type AskToSignIn = (how: { isPasskeyDemanded: boolean }) => Promise<boolean>;

let askToSignIn: AskToSignIn | undefined;

/** For the page's frame, which has the dialog. Gives the function that undoes it. */
export function onSignInNeeded(ask: AskToSignIn): () => void {
  askToSignIn = ask;
  return () => (askToSignIn = undefined);
}

/** A request that needs a newer sign-in waits for one. Any other refusal is thrown as the server made it. */
export async function fetchApi(path: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(path, init);
  if (response.ok) return response;
  const refusal = (await response.json().catch(() => ({ error: "internal" }))) as ErrorBody;
  const isPasskeyDemanded = refusal.error === "PASSKEY_REQUIRED";
  const needsSignIn = isPasskeyDemanded || refusal.error === "RECENT_SIGN_IN_REQUIRED";
  if (needsSignIn && (await askToSignIn?.({ isPasskeyDemanded }))) return fetchApi(path, init);
  throw new HttpError(response.status, refusal);
}

/** Calls this site's API from the browser. A body goes as JSON, unless it is a file. */
export async function callApi<Answer = void>(
  method: Method,
  path: string,
  body?: object,
  signal?: AbortSignal,
): Promise<Answer> {
  const asJson = () =>
    body && { body: JSON.stringify(body), headers: { "Content-Type": "application/json" } };
  const response = await fetchApi(path, {
    method,
    signal,
    ...(body instanceof Blob ? { body } : asJson()),
  });
  return (response.status === 204 ? undefined : await response.json()) as Answer;
}

/**
 * A full page load, so that nothing of one account stays in memory under another. It never
 * resolves, which keeps a form busy until the next page is there.
 */
export function leavePage(url: string): Promise<never> {
  window.location.assign(url);
  return new Promise(() => undefined);
}

/** For an error that a new sign-in mends: the address of one that comes back to this page. */
export function signInAgainUrl(error: unknown): string | undefined {
  const code = error instanceof HttpError ? error.body.error : "";
  if (
    !["RECENT_SIGN_IN_REQUIRED", "PASSKEY_REQUIRED", "invalid token", "auth required"].includes(
      code,
    )
  )
    return undefined;
  const { pathname } = window.location;
  // Else a password that opens another of the address's accounts would go there unasked.
  const tenant = /^\/t\/([^/]+)/.exec(pathname)?.[1];
  return signInUrlFor(pathname) + (tenant && code !== "auth required" ? `&tenant=${tenant}` : "");
}
