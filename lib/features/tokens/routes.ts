import { z } from "zod";
import { byId } from "@/lib/http/fields";
import { listInput, pageOf } from "@/lib/http/paging";
import { accountRoute, OWN } from "@/lib/http/route";
import { idleScopes, scopeChoices } from "./choices";
import { createToken, listTokens, revokeToken } from "./operations";
import { createdToken, newToken, scopeChoice, tokenSchema } from "./schemas";

export const tokenRoutes = {
  list: accountRoute({
    ...OWN,
    summary: "List one's access tokens",
    input: listInput,
    output: pageOf(tokenSchema),
    handle: listTokens,
  }),
  create: accountRoute({
    ...OWN,
    summary: "Make an access token, which is shown only this once",
    input: newToken,
    output: createdToken,
    status: 201,
    handle: async (caller, input) => ({
      warnings: await idleScopes(caller, input.scopes, "personal"),
      ...(await createToken(caller, input)),
    }),
  }),
  scopes: accountRoute({
    ...OWN,
    summary: "List the scopes that are worth giving to a token of one's own making",
    input: z.object({
      for: z.enum(["personal", "service"], "Must be personal or service").default("personal"),
    }),
    output: pageOf(scopeChoice),
    handle: async (caller, input) => ({
      data: await scopeChoices(caller, input.for),
      nextCursor: null,
    }),
  }),
  revoke: accountRoute({
    ...OWN,
    summary: "Revoke an access token, and those that it has made",
    input: byId,
    output: z.void(),
    status: 204,
    handle: revokeToken,
  }),
};
