import { z } from "zod";
import { noInput } from "@/lib/http/fields";
import { OWN, tenantRoute } from "@/lib/http/route";
import { serve } from "@/lib/http/serve";
import type { Tenant } from "./accounts";
import { callHandler } from "./in-process";

type Definition = Parameters<typeof tenantRoute<any, any>>[0];

/** A route as a team might add it. */
export function ownRoute(handle: Definition["handle"], input: z.ZodObject = noInput) {
  return tenantRoute({ ...OWN, summary: "A test's", input, output: z.any(), handle });
}

/** Serves it in this process, gate and all, and gives the status and the body. */
export async function callRoute(
  route: ReturnType<typeof ownRoute>,
  { token, slug }: Tenant,
  { params = {}, query = "", body = undefined as object | undefined } = {},
) {
  const { status, body: answer } = await callHandler(serve(route), {
    path: `/api/v2/${slug}/things?${query}`,
    params: { tenant: slug, ...params },
    headers: { authorization: `Bearer ${token}` },
    ...(body && { method: "POST", body: JSON.stringify(body) }),
  });
  return [status, answer];
}
