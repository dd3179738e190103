// Every route and every page's data passes through here, in this order: credentials, system lock,
// user lock, token version and session, tenant access and status (all in identify.ts), and then
// subscription, permission and rate limit.
import type { z } from "zod";
import { assertRecentInBrowser, assertRecentSignIn } from "../auth/recent-sign-in";
import { withBinding } from "../binding/bind";
import type { Binding } from "../binding/current";
import { cacheKey } from "../cache/key";
import { leaveBinding } from "../db/privileged";
import { tenantKeyOf } from "../db/tenant-key";
import { superviseImpersonation } from "../features/impersonation/supervise";
import { decideAccess } from "../features/licenses/access";
import { STAFF_SEGMENT } from "../features/tenants/slug";
import { covers, isForPeople, scopeOf, workspacesOpenedFor } from "../features/tokens/scopes";
import { assertMayChangeFactors } from "../features/two-factor/owed";
import { isUuid } from "../uuid";
import type { Caller, Visitor } from "./caller";
import { visitorOf } from "./client-address";
import { errors } from "./errors";
import { identify } from "./identify";
import { parseInput } from "./input";
import { spend } from "./rate-limit";
import type { GateRules, Route } from "./route";
import { requestOrigin } from "./same-origin";

/** What /api/v1 is rewritten to have as its tenant. No slug can look like it. */
const OWN_TENANT = "~";

export interface GateRequest {
  headers: Headers;
  isWrite: boolean;
  /** The path's parameters: `tenant`, ids, and any other that the input names. */
  params: Record<string, string | string[] | undefined>;
  /** The path's first segment after the tenant. A page has none, so no access token opens one. */
  resource?: string;
  /** Gives the input, or throws what is wrong with it. It must not wait: see `serve`. */
  readInput(): object;
}

/** Gives the workspaces that the request is held to, if its token opens only some. */
function checkScopes(caller: Caller, route: GateRules, request: GateRequest): string[] | undefined {
  if (caller.isService && isForPeople(route)) throw errors.insufficientRole();
  const { accessToken, userId } = caller;
  if (!accessToken) return undefined;
  const wanted = scopeOf(route, request.isWrite, request.resource, request.params.id?.toString());
  // A service behind the gateway may be called `projects`, and knows of no workspace.
  const scopes = accessToken.scopes.filter(
    (scope) => !("stream" in route) || scope.split(":")[1] === request.resource,
  );
  if (covers(scopes, wanted, userId)) return undefined;
  const workspaceIds = workspacesOpenedFor(scopes, wanted, userId);
  if (workspaceIds.length === 0) throw errors.insufficientRole();
  return workspaceIds;
}

async function authorize(caller: Caller, route: GateRules, request: GateRequest): Promise<Caller> {
  if (route.audience === "tenant" && !caller.tenant) throw errors.notFound();
  if (caller.tenant) {
    const access = decideAccess(caller.licenses, route.service, new Date());
    if (!access.allowed) throw errors.subscriptionRequired(access.reason, route.service);
  }
  if (route.permission !== "self" && !caller.permissions.includes(route.permission))
    throw errors.insufficientRole();
  // What is left open is the account itself, where the second factor is set up.
  if (caller.twoFactor.isOwed && route.service !== "account" && !route.isForEveryPage)
    throw errors.refused("TWO_FACTOR_REQUIRED");
  const workspaceIds = checkScopes(caller, route, request);
  const bucket = caller.tenant ? "all" : caller.userId;
  await spend("api", cacheKey("rate", tenantKeyOf(caller.tenantId), bucket));

  if (caller.impersonation) await superviseImpersonation(caller, route, request.isWrite);
  if (route.isSensitive) assertRecentInBrowser(caller);
  if (route.needsRecentSignIn) {
    assertRecentSignIn(caller);
    await assertMayChangeFactors(caller);
  }
  return workspaceIds ? { ...caller, workspaceIds } : caller;
}

export async function admitVisitor(
  { headers, isWrite }: Pick<GateRequest, "headers" | "isWrite">,
  limit: GateRules["limit"],
): Promise<Visitor> {
  if (isWrite && requestOrigin(headers) === "foreign") throw errors.crossOrigin();
  const visitor = visitorOf(headers);
  if (limit) await spend(limit, visitor.network);
  return visitor;
}

/** The path wins over the header. Both only select among the accounts that the token holds. */
function requestedTenant(route: GateRules, { headers, params }: GateRequest): string | undefined {
  if (route.audience === "staff") return STAFF_SEGMENT;
  const inPath = params.tenant === OWN_TENANT ? undefined : params.tenant?.toString();
  return (inPath ?? headers.get("x-tenant-id"))?.toLowerCase() || undefined;
}

export async function admit(
  route: GateRules,
  request: GateRequest,
  identifyCaller = identify,
): Promise<Caller | Visitor> {
  if (route.audience === "public") return admitVisitor(request, route.limit);
  const caller = await identifyCaller(
    request.headers,
    request.isWrite,
    requestedTenant(route, request),
  );
  return authorize(caller, route, request);
}

/** Staff work across tenants. A visitor's tenant comes from a credential, which the audit sees to. */
export function bindingOf(who: Caller | Visitor): Binding | undefined {
  return "tenant" in who && who.tenant ? who : undefined;
}

/** Runs `work` for whoever passes the gate, bound to their tenant and user. */
export function whileAdmitted<Result>(
  route: GateRules,
  request: GateRequest,
  work: (who: Caller | Visitor) => Promise<Result>,
  identifyCaller = identify,
): Promise<Result> {
  return leaveBinding("platform", async () => {
    const who = await admit(route, request, identifyCaller);
    const binding = bindingOf(who);
    return binding ? withBinding(binding, () => work(who)) : work(who);
  });
}

export function inputOf<Input extends z.ZodObject>(
  schema: Input,
  request: GateRequest,
): z.output<Input> {
  const params = Object.entries(request.params);
  const ids = params.filter(([name]) => /^id$|Id$/.test(name));
  if (!ids.every(([, value]) => isUuid(value))) throw errors.notFound();
  // The path's `tenant` is the gate's. A field of that name is the client's to send.
  const named = params.filter(
    ([name, value]) =>
      name !== "tenant" && value !== undefined && Object.hasOwn(schema.shape, name),
  );
  return parseInput(schema, { ...request.readInput(), ...Object.fromEntries([...ids, ...named]) });
}

export function runRoute<Output extends z.ZodType>(
  route: Route<z.ZodObject, Output>,
  request: GateRequest,
  identifyCaller: typeof identify = identify,
): Promise<z.output<Output>> {
  const handle = async (who: Caller | Visitor) => {
    const input = inputOf(route.input, request);
    return route.output.parse(await route.handle(who, input, request.headers));
  };
  return whileAdmitted(route, request, handle, identifyCaller);
}
