import { z } from "zod";
import type { Caller } from "@/lib/http/caller";
import { byId } from "@/lib/http/fields";
import { listInput, pageOf } from "@/lib/http/paging";
import { staffRoute, tenantRoute } from "@/lib/http/route";
import { idleScopes } from "../tokens/choices";
import {
  createServiceToken,
  listServiceTokens,
  revokeServiceToken,
  rotateServiceToken,
} from "./operations";
import {
  newServiceToken,
  rotation,
  serviceTokenSchema,
  serviceTokenWithSecret,
  type NewServiceToken,
} from "./schemas";

const service = "administration";

// No token passes this, or it could leave behind one that outlasts it.
const handingOut = { service, needsRecentSignIn: true, output: serviceTokenWithSecret } as const;

const list = {
  service,
  summary: "List service tokens",
  input: listInput,
  output: pageOf(serviceTokenSchema),
  handle: listServiceTokens,
} as const;

const create = {
  ...handingOut,
  summary: "Make a service token, which is shown only this once",
  input: newServiceToken,
  status: 201,
  handle: async (caller: Caller, input: NewServiceToken) => ({
    warnings: await idleScopes(caller, input.scopes, "service"),
    ...(await createServiceToken(caller, input)),
  }),
} as const;

const rotate = {
  ...handingOut,
  summary: "Give a service token a new secret. The old one works on for a while",
  input: rotation,
  handle: rotateServiceToken,
} as const;

const revoke = {
  service,
  summary: "Revoke a service token",
  input: byId,
  output: z.void(),
  status: 204,
  handle: revokeServiceToken,
} as const;

// Whoever may add an account with their own rights gains nothing by making a token.
const [inTenant, onStaff] = [{ permission: "users:write" }, { permission: "staff:write" }] as const;

export const serviceTokenRoutes = {
  list: tenantRoute({ ...list, ...inTenant }),
  create: tenantRoute({ ...create, ...inTenant }),
  rotate: tenantRoute({ ...rotate, ...inTenant }),
  revoke: tenantRoute({ ...revoke, ...inTenant }),
};

export const platformTokenRoutes = {
  list: staffRoute({ ...list, ...onStaff }),
  create: staffRoute({ ...create, ...onStaff }),
  rotate: staffRoute({ ...rotate, ...onStaff }),
  revoke: staffRoute({ ...revoke, ...onStaff }),
};
