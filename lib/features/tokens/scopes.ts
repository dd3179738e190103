import type { GateRules } from "@/lib/http/route";

/** Each includes those before it. */
export const VERBS = ["read", "write", "admin"] as const;

export const SCOPE_GRAMMAR =
  "verb:resource[:modifier], where the verb is read, write or admin, the resource is named as in its route, and the modifier is self or an id";

export const SCOPE_PATTERN =
  /^(read|write|admin):[a-z][a-z0-9-]{0,63}(:(self|[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}))?$/;

/** Two resources also have a singular, which opens what the word suggests. */
const OPENED_BY = new Map([
  ["user", ["users", "me"]],
  ["workspace", ["workspaces"]],
]);

/** `workspace` opens these too. Their paths have ids of their own, so it is the binding that holds them to it. */
const INSIDE_WORKSPACES = ["projects", "tasks"];

function parse(scope: string, userId: string) {
  const [verb, resource = "", modifier] = scope.split(":");
  return {
    level: VERBS.findIndex((known) => known === verb),
    resource,
    id: modifier === "self" ? userId : modifier,
  };
}

/** Whether scopes allow all that `wanted` does. A request is put as a scope too. */
export function covers(scopes: readonly string[], wanted: string, userId: string): boolean {
  const need = parse(wanted, userId);
  return scopes.some((scope) => {
    const have = parse(scope, userId);
    const isEveryWorkspace = have.resource === "workspace" && have.id === undefined;
    const opened = [
      ...(OPENED_BY.get(have.resource) ?? []),
      ...(isEveryWorkspace ? INSIDE_WORKSPACES : []),
    ];
    return (
      (have.resource === need.resource || opened.includes(need.resource)) &&
      have.level >= need.level &&
      (have.id === undefined || have.id === need.id)
    );
  });
}

/** The workspaces within which scopes such as `read:workspace:<id>` allow `wanted`. */
export function workspacesOpenedFor(
  scopes: readonly string[],
  wanted: string,
  userId: string,
): string[] {
  const need = parse(wanted, userId);
  if (!INSIDE_WORKSPACES.includes(need.resource)) return [];
  return scopes
    .map((scope) => parse(scope, userId))
    .flatMap(
      ({ resource, level, id }) => (resource === "workspace" && level >= need.level && id) || [],
    );
}

/** A request, put as the scope that a token needs for it. */
export function scopeOf(
  route: GateRules,
  isWrite: boolean,
  resource = "",
  idInPath?: string,
): string {
  const changing = route.governsAccess || route.service === "administration" ? "admin" : "write";
  const id = route.service === "account" ? "self" : idInPath?.toLowerCase();
  return [isWrite ? changing : "read", resource, ...(id ? [id] : [])].join(":");
}

/** A service token has no sign-in to look after. Of its own account it can only ask who it is. */
export const isForPeople = (route: GateRules): boolean =>
  route.service === "account" && !route.isForEveryPage;
