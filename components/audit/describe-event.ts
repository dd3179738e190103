import type { AuditEventView } from "@/lib/features/audit/schemas";
import { humanise, singularOf } from "@/lib/format";

/** Events that need words of their own. Any other reads as "<action>d <resource> <name>". Search knows them too. */
export const PHRASES: Record<string, string> = {
  "sign_up tenants": "created the account",
  "create tenants": "created the organisation",
  "update tenants": "changed the organisation's details",
  "set_status tenants": "set the organisation's status",
  "read_admin tenants": "viewed this organisation",
  "read_admin audit": "viewed the audit log",
  "update settings": "changed the settings",
  "sign_in sessions": "signed in",
  "sign_in_failed sessions": "refused a sign-in as",
  "sign_out sessions": "signed out",
  "revoke sessions": "ended a session",
  "verify_email users": "confirmed their address",
  "set_password users": "set their password",
  "join users": "joined",
  "resend users": "sent a new link to",
  "become_team tenants": "made the personal account a team",
  "mail_on_sign_up invitations": "mailed a link to join to",
  "revoke_others sessions": "ended their other sessions",
  "request_email_change users": "asked to change their address to",
  "change_email users": "changed their address to",
  "enable two-factor": "turned two-factor authentication on",
  "disable two-factor": "turned two-factor authentication off",
  "replace_codes two-factor": "replaced their recovery codes",
  "reset_two_factor users": "reset the two-factor authentication of",
  "reset_two_factor staff": "reset the two-factor authentication of",
  "create oauth-links": "linked",
  "delete oauth-links": "unlinked",
  "sign_out_everywhere users": "ended every session of",
  "sign_out_everywhere staff": "ended every session of",
  "create invitations": "invited",
  "resend invitations": "sent a new invitation to",
  "issue licenses": "issued a licence",
  "renew licenses": "renewed the licence",
  "upgrade licenses": "upgraded the licence",
  "cancel licenses": "cancelled the licence",
  "expire licenses": "marked the licence as ended",
  "checkout billing": "began a purchase",
  "open_portal billing": "opened the billing portal",
  "update billing": "noted a change to the subscription",
  "create upgrade-requests": "asked to upgrade",
  "withdraw upgrade-requests": "withdrew the request to upgrade",
  "create workspace-members": "added to a workspace",
  "update workspace-members": "changed the workspace role of",
  "remove workspace-members": "removed from a workspace",
  "transfer workspace-members": "transferred a workspace to",
  "user_deleted users": "deleted user",
  "move_in users": "moved in",
  "move_out users": "moved out",
  "export users": "downloaded their own data",
  "tenant_deleted tenants": "deleted the organisation",
  "restore tenants": "restored the organisation",
  "erase tenants": "erased an organisation",
  "export tenants": "exported the organisation's data",
  "import tenants": "imported the organisation from an archive",
  "import customers": "imported customers",
  "export customers": "exported customers",
  "announce files": "began an upload",
  "create files": "uploaded a file",
  "rotate webhooks": "rotated the secret of webhook",
  "replay webhook-deliveries": "replayed a delivery",
  "create incoming-webhook-keys": "created incoming webhook",
  "delete incoming-webhook-keys": "deleted incoming webhook",
  "test incoming-webhook-keys": "received a connection test from",
  "retry jobs": "retried job",
  "start impersonation": "began acting as",
  "end impersonation": "stopped acting as",
};

const isText = (value: unknown): value is string => typeof value === "string";

export function describeActor({ actorKind, actorEmail, payload }: AuditEventView): string {
  if (actorKind === "system") return "The system";
  const actingAs = typeof payload.actingAs === "string" ? `, as ${payload.actingAs}` : "";
  return `${actorEmail ?? "A former user"}${actorKind === "staff" ? ` (staff${actingAs})` : ""}`;
}

export function describeEvent({ action, resource, payload }: AuditEventView): string {
  const noun = resource.replaceAll("-", " ");
  const usual =
    action === "read_admin"
      ? `viewed the ${noun}`
      : `${action.replace(/e?$/, "ed")} ${singularOf(noun)}`;
  const [name] = [payload.name, payload.email].filter(isText);
  const changes = [payload.status, payload.role === null ? "no role" : payload.role]
    .filter(isText)
    .map(humanise);
  if (action === "read_admin" && payload.archive) return "downloaded the organisation's archive";
  const words = [PHRASES[`${action} ${resource}`] ?? usual, name].join(" ").trim();
  return changes.length > 0 ? `${words}: ${changes.join(", ")}` : words;
}
