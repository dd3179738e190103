// The types of event that a webhook can ask for. Each is `<resource>.<action>`, as in the audit log.
import { findEndpoints, resourceOf, type Endpoint } from "../api-docs/endpoints";

/** The resources whose actions their routes do not tell. List yours, or any type that you `emit`, here. */
const ACTIONS: Record<string, string[]> = {
  billing: ["checkout", "open_portal", "update"],
  files: ["announce", "create", "update", "delete"],
  impersonation: ["start", "end"],
  invitations: ["create", "resend", "revoke", "mail_on_sign_up"],
  licenses: ["issue", "renew", "upgrade", "cancel", "expire"],
  "oauth-links": ["create", "delete"],
  passkeys: ["create", "update", "delete"],
  projects: ["create", "update", "delete"],
  "service-tokens": ["create", "rotate", "revoke"],
  sessions: ["sign_in", "sign_out", "revoke", "revoke_others"],
  settings: ["update"],
  tasks: ["create", "update", "delete"],
  tenants: [
    "sign_up",
    "create",
    "update",
    "become_team",
    "set_status",
    "tenant_deleted",
    "restore",
  ],
  tokens: ["create", "revoke"],
  "two-factor": ["enable", "disable", "replace_codes"],
  "upgrade-requests": ["create", "withdraw", "dismiss"],
  users: [
    ...["create", "join", "resend", "update", "user_deleted", "restore", "erase"],
    ...["verify_email", "set_password", "request_email_change", "change_email"],
    ...["lock", "unlock", "sign_out_everywhere", "reset_two_factor", "move_in", "move_out"],
  ],
  webhooks: ["create", "update", "rotate", "pause", "delete"],
  "workspace-members": ["create", "update", "transfer", "remove"],
  // These paths record their changes as other resources'.
  me: [],
  members: [],
  organization: [],
  organizations: [],
};

/** What any other resource emits, by the method and the rest of the path of each of its routes. */
const USUAL: Record<string, string | undefined> = {
  "POST ": "create",
  "PATCH /{id}": "update",
  "DELETE /{id}": "delete",
  "POST /import": "import",
  "POST /{id}/share": "share",
  "DELETE /{id}/share": "unshare",
};

function usualTypeOf(endpoint: Endpoint): string[] {
  const [{ route, method, path }, resource] = [endpoint, resourceOf(endpoint)];
  if (!resource || route.audience !== "tenant") return [];
  // A resource inside a workspace or a project is made under its parent's path.
  const [, child] = /\/\{id\}\/([a-z0-9-]+s)$/.exec(path) ?? [];
  const [named, rest] = child
    ? [child, ""]
    : [resource, path.slice(`/api/v2/{tenant}/${resource}`.length)];
  const action = USUAL[`${method} ${rest}`];
  const isListed = Object.hasOwn(ACTIONS, named);
  return action && !isListed ? [`${named}.${action}`] : [];
}

export async function eventTypes(): Promise<string[]> {
  const listed = Object.entries(ACTIONS).flatMap(([resource, actions]) =>
    actions.map((action) => `${resource}.${action}`),
  );
  return [...new Set([...listed, ...(await findEndpoints()).flatMap(usualTypeOf)])].sort();
}

/** Those that match no type. They are still kept: your own code may emit one. */
export async function idleEvents(wanted: string[]): Promise<string[]> {
  const known = (await eventTypes()).flatMap((type) => ["*", type, type.replace(/\..*/, ".*")]);
  return wanted.filter((pattern) => !known.includes(pattern));
}
