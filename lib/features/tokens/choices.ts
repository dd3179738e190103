// The scopes that there are, read from the routes themselves.
import type { Caller } from "@/lib/http/caller";
import type { GateRules } from "@/lib/http/route";
import { settings } from "@/lib/settings";
import { findEndpoints, resourceOf } from "../api-docs/endpoints";
import { gatewayRoute } from "../gateway/routes";
import type { TokenKind } from "./format";
import type { ScopeChoice } from "./schemas";
import { covers, isForPeople, scopeOf, VERBS } from "./scopes";

interface Opening {
  route: GateRules;
  resource: string;
  isWrite: boolean;
  takesId: boolean;
}

/** All that a token of this kind could be let into, whatever its maker may do. */
async function openingsFor({ tenant }: Caller, kind: TokenKind): Promise<Opening[]> {
  const ofRoutes = (await findEndpoints()).flatMap((endpoint) => {
    const [{ route, method, path }, resource] = [endpoint, resourceOf(endpoint)];
    return resource
      ? { route, resource, isWrite: method !== "GET", takesId: path.includes("{id}") }
      : [];
  });
  const ofGateway = [...(settings().GATEWAY_SERVICES?.keys() ?? [])].flatMap((resource) =>
    [false, true].map((isWrite) => ({
      route: gatewayRoute({ service: resource }),
      resource,
      isWrite,
      takesId: false,
    })),
  );
  return [...ofRoutes, ...ofGateway].filter(
    ({ route }) =>
      ["account", tenant ? "tenant" : "staff"].includes(route.audience) &&
      !route.needsRecentSignIn &&
      !(kind === "service" && isForPeople(route)),
  );
}

/** For each resource, the verbs that open something which the caller may do. */
export async function scopeChoices(caller: Caller, kind: TokenKind): Promise<ScopeChoice[]> {
  const allowed = (await openingsFor(caller, kind))
    .filter(({ route }) => ["self", ...caller.permissions].includes(route.permission))
    .map(({ route, isWrite, resource }) => scopeOf(route, isWrite, resource).split(":"));
  const resources = [...new Set(allowed.map(([, resource = ""]) => resource))].sort();
  return resources.map((resource) => ({
    resource,
    verbs: VERBS.filter((verb) =>
      allowed.some(([needed, of]) => needed === verb && of === resource),
    ),
  }));
}

/** Those that match no route. They are still kept: the route may be on its way. */
export async function idleScopes(
  caller: Caller,
  scopes: string[],
  kind: TokenKind,
): Promise<string[]> {
  const openings = await openingsFor(caller, kind);
  return scopes.filter((scope) => {
    const id = scope.split(":")[2];
    return !openings.some(({ route, isWrite, resource, takesId }) =>
      covers([scope], scopeOf(route, isWrite, resource, takesId ? id : undefined), caller.userId),
    );
  });
}
