// Whose values a reader of the log may see. Who did what, to which id and when, is open to every reader.
import type { Caller } from "@/lib/http/caller";
import { TENANT_PERMISSIONS, type TenantPermission } from "../roles/catalogue";
import { covers } from "../tokens/scopes";

/** A list of resources, or null for all that there are or will be. */
export type Readable = readonly string[] | null;

/** How accounts sign in. Only its owner can list these, so in the log they go with the members. */
export const CREDENTIALS = ["sessions", "tokens", "passkeys", "two-factor", "oauth-links"];

/**
 * Reading `invoices` takes the permission `invoices:read`, and of a token `read:invoices`. These are
 * the exceptions. A resource that has no permission, here or by its name, is for those who hold them all.
 */
const READ_WITH: Record<string, { permission: TenantPermission; path?: string }> = {
  workspaces: { permission: "projects:read" },
  "workspace-members": { permission: "projects:read", path: "workspaces" },
  tasks: { permission: "projects:read" },
  invitations: { permission: "users:read" },
  roles: { permission: "users:read" },
  permissions: { permission: "users:read" },
  "service-tokens": { permission: "users:write" },
  webhooks: { permission: "webhooks:write" },
  "incoming-webhook-keys": { permission: "webhooks:write" },
  settings: { permission: "settings:write" },
  tenants: { permission: "settings:write", path: "settings" },
  billing: { permission: "billing:write" },
  "upgrade-requests": { permission: "billing:write" },
  audit: { permission: "audit:read", path: "audit-events" },
  licenses: { permission: "audit:read" },
  impersonation: { permission: "audit:read", path: "audit-events" },
  ...Object.fromEntries(
    CREDENTIALS.map((name) => [name, { permission: "users:read", path: "users" } as const]),
  ),
};

const ALL_PERMISSIONS = Object.keys(TENANT_PERMISSIONS);

export const KNOWN_RESOURCES = [
  ...Object.keys(READ_WITH),
  ...ALL_PERMISSIONS.flatMap((name) => /^(.+):read$/.exec(name)?.[1] ?? []),
];

function permissionsToRead(resource: string): string[] {
  const permission = READ_WITH[resource]?.permission ?? `${resource}:read`;
  return ALL_PERMISSIONS.includes(permission) ? [permission] : ALL_PERMISSIONS;
}

/** A scope that is limited to one id opens nothing in the log. */
function tokenReads({ accessToken, userId }: Caller, path: string): boolean {
  return !accessToken || covers(accessToken.scopes, `read:${path}`, userId);
}

const namedByToken = ({ accessToken }: Caller) =>
  accessToken?.scopes.flatMap((scope) => scope.split(":")[1] ?? []) ?? [];

/** In a tenant's log and events. */
export function readableBy(caller: Caller): Readable {
  const holds = (names: string[]) => names.every((name) => caller.permissions.includes(name));
  // Staff see in the console how a tenant is run. Its own records they get only by an export.
  if (!caller.tenant) {
    const inConsole = ["tenants", "users", "licenses", "upgrade-requests", "impersonation"];
    return holds(["tenants:export"]) ? null : inConsole;
  }
  if (!caller.accessToken && holds(ALL_PERMISSIONS)) return null;
  return [...new Set([...KNOWN_RESOURCES, ...namedByToken(caller)])].filter(
    (resource) =>
      holds(permissionsToRead(resource)) &&
      tokenReads(caller, READ_WITH[resource]?.path ?? resource),
  );
}

/** In the staff's own log, whose one permission covers all that is in it. A token is held to its scopes. */
export function readableInStaffLog(caller: Caller): Readable {
  if (!caller.accessToken) return null;
  const paths = { system: "lock" };
  const byName = ["jobs", "tenants", "roles", "service-tokens", "tenant-imports"];
  const ofStaff = ["staff", "users", ...CREDENTIALS].map((name) => [name, "staff"] as const);
  return [...Object.entries(paths), ...byName.map((name) => [name, name] as const), ...ofStaff]
    .filter(([, path]) => tokenReads(caller, path))
    .map(([resource]) => resource);
}

export function isReadable(readable: Readable, resource: string): boolean {
  return readable?.includes(resource) ?? true;
}

/** What is left of a payload or an event's data: which row, which user, and as whom staff acted. */
export function withoutValues(payload: Record<string, unknown>, ...kept: string[]) {
  const keys = ["actingAs", ...kept];
  return Object.fromEntries(Object.entries(payload).filter(([key]) => keys.includes(key)));
}
