// How pages and server actions reach data: by running a route, gate and all, without the network.
import { headers } from "next/headers";
import { notFound, redirect, unstable_rethrow } from "next/navigation";
import { cache } from "react";
import type { z } from "zod";
import { NO_TENANT, slotOfPage } from "../binding/current";
import { withLogContext } from "../log";
import type { ErrorBody, HttpError } from "./errors";
import { bindingOf, runRoute, type GateRequest } from "./gate";
import { identify } from "./identify";
import { REQUESTED_PATH_HEADER, signInUrlFor } from "./return-path";
import type { Route } from "./route";
import { toHttpError } from "./to-http-error";

type Params = GateRequest["params"];
export type Outcome<Data> =
  { data: Data; error?: undefined } | { data?: undefined; error: HttpError };

// A layout and its page share one read of the caller's facts.
const identifyOnce = cache(async (...credentials: Parameters<typeof identify>) => {
  const [caller, page] = [await identify(...credentials), slotOfPage()];
  // What the page does outside its routes is bound too: to its first caller, and before that to nobody.
  if (page.binding === NO_TENANT) page.binding = bindingOf(caller);
  return caller;
});
const logContextOfPage = cache(() => ({ requestId: crypto.randomUUID() }));

async function attempt<Output extends z.ZodType>(
  route: Route<z.ZodObject, Output>,
  request: Omit<GateRequest, "headers">,
): Promise<Outcome<z.output<Output>>> {
  const gateRequest = { ...request, headers: await headers() };
  return withLogContext(logContextOfPage(), async () => {
    try {
      return { data: await runRoute(route, gateRequest, identifyOnce) };
    } catch (error) {
      unstable_rethrow(error);
      return { error: toHttpError(error) };
    }
  });
}

/** As `load`, for a part of a page that has its own way to show a refusal. */
export function tryLoad<Input extends z.ZodObject, Output extends z.ZodType>(
  route: Route<Input, Output>,
  params: Params = {},
  input: Partial<z.input<Input>> = {},
): Promise<Outcome<z.output<Output>>> {
  return attempt(route, { isWrite: false, params, readInput: () => input });
}

/** Sends the browser to the page that explains a refusal. */
export async function showRefusal({ status, body }: HttpError, params: Params): Promise<never> {
  const from = (await headers()).get(REQUESTED_PATH_HEADER) ?? "/";
  if (status === 401) redirect(signInUrlFor(from));
  if (status === 404) notFound();
  if (body.error === "SUBSCRIPTION_REQUIRED") {
    redirect(`/t/${String(params.tenant)}/upgrade/${String(body.service)}`);
  }
  if (body.error === "TWO_FACTOR_REQUIRED") {
    redirect(
      `${from.startsWith("/admin") ? "/admin" : `/t/${String(params.tenant)}`}/account/security`,
    );
  }
  redirect(`/unavailable?${new URLSearchParams({ reason: body.error, from })}`);
}

/** A page's data: exactly what the API would answer this caller. */
export async function load<Input extends z.ZodObject, Output extends z.ZodType>(
  route: Route<Input, Output>,
  params: Params = {},
  input: Partial<z.input<Input>> = {},
): Promise<z.output<Output>> {
  const { data, error } = await tryLoad(route, params, input);
  return error ? showRefusal(error, params) : data;
}

/** For a part of a page that is simply left out when the caller's role or plan does not open it. */
export async function loadIfAllowed<Input extends z.ZodObject, Output extends z.ZodType>(
  route: Route<Input, Output>,
  params: Params = {},
  input: Partial<z.input<Input>> = {},
): Promise<z.output<Output> | undefined> {
  const { data, error } = await tryLoad(route, params, input);
  const isLeftOut = ["insufficient role", "SUBSCRIPTION_REQUIRED"].includes(
    error?.body.error ?? "",
  );
  return error && !isLeftOut ? showRefusal(error, params) : data;
}

/** A route as a server action: `export const save = serverAction(customerRoutes.create)`. */
export function serverAction<Input extends z.ZodObject, Output extends z.ZodType>(
  route: Route<Input, Output>,
) {
  return async (
    input: z.input<Input>,
    params: Params = {},
  ): Promise<{ data?: z.output<Output>; error?: ErrorBody }> => {
    const { data, error } = await attempt(route, { isWrite: true, params, readInput: () => input });
    return { data, error: error?.body };
  };
}
