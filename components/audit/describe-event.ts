import { PHRASES } from "@/lib/features/audit/phrases";
import type { AuditEventView } from "@/lib/features/audit/schemas";
import { humanise, singularOf } from "@/lib/format";

const isText = (value: unknown): value is string => typeof value === "string";

export function describeActor({
  actorKind,
  actorEmail,
  actorName,
  payload,
}: AuditEventView): string {
  if (actorKind === "system") return "The system";
  if (actorKind === "service") return `${actorName} (service token)`;
  if (actorKind === "staff_service") return `${actorName} (staff's service token)`;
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
  const roles: unknown[] = Array.isArray(payload.roles) ? payload.roles : [payload.role];
  const changes = [payload.status, ...(payload.role === null ? ["no role"] : roles)]
    .filter(isText)
    .map(humanise);
  if (action === "read_admin" && payload.archive) return "downloaded the organisation's archive";
  const words = [PHRASES[`${action} ${resource}`] ?? usual, name].join(" ").trim();
  return changes.length > 0 ? `${words}: ${changes.join(", ")}` : words;
}
