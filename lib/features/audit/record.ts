import { sql } from "drizzle-orm";
import { compiled, withSavepoint, type Tx } from "@/lib/db";
import { emit } from "@/lib/events/event";
import type { StaffContext } from "@/lib/http/caller";
import { log } from "@/lib/log";
import { auditEvents, staffAuditEvents, type ACTOR_KINDS } from "./table";

export interface Actor {
  kind: (typeof ACTOR_KINDS)[number];
  id: string | null;
  email: string | null;
  /** For a service token, which has no address. */
  name?: string;
  /** The address of the user whom this member of staff is impersonating. */
  actingAs?: string;
}

export const SYSTEM_ACTOR: Actor = { kind: "system", id: null, email: null };

export const isOfStaff = ({ kind }: Actor): boolean => kind === "staff" || kind === "staff_service";

export interface AuditEvent {
  /** A verb, such as `create`. */
  action: string;
  /** As in the route, such as `customers`. */
  resource: string;
  resourceId?: string;
  targetUserId?: string;
  payload?: object;
  /** Emits no event: for what changes nothing that a listener could see. */
  isQuiet?: boolean;
  /** The action fails if this row cannot be written. */
  isRequired?: boolean;
}

const SECRET_KEY = /password|secret|token|hash/i;

function toRow(actor: Actor, event: AuditEvent) {
  const { action, resource, resourceId, targetUserId, payload } = event;
  const withoutSecrets = JSON.stringify(
    { ...payload, actingAs: actor.actingAs },
    (key, value: unknown) =>
      SECRET_KEY.test(key) && typeof value !== "number" ? undefined : value,
  );
  return {
    action,
    resource,
    resourceId: resourceId ?? null,
    targetUserId: targetUserId ?? null,
    actorKind: actor.kind,
    actorId: actor.id,
    actorEmail: actor.email,
    actorName: actor.name ?? null,
    payload: JSON.parse(withoutSecrets) as Record<string, unknown>,
  };
}

const insertEvent = compiled((tx) =>
  tx.insert(auditEvents).values({
    tenantId: sql.placeholder("tenantId"),
    action: sql.placeholder("action"),
    resource: sql.placeholder("resource"),
    resourceId: sql.placeholder("resourceId"),
    targetUserId: sql.placeholder("targetUserId"),
    actorKind: sql.placeholder("actorKind"),
    actorId: sql.placeholder("actorId"),
    actorEmail: sql.placeholder("actorEmail"),
    actorName: sql.placeholder("actorName"),
    payload: sql.placeholder("payload"),
  }),
);

/**
 * Records a change in the open transaction: in the tenant's log and as an event, or in the staff's
 * log when there is no tenant. If the row cannot be written, that is logged and the action stands,
 * unless it is staff who act on a tenant: they may do nothing there that the tenant would not see.
 */
export async function audit(
  { tenantId, actor }: { tenantId: string | null; actor: Actor },
  event: AuditEvent,
): Promise<void> {
  const row = toRow(actor, event);
  const { action, resource, resourceId, targetUserId } = event;
  await withSavepoint<unknown>((tx) =>
    tenantId === null
      ? tx.insert(staffAuditEvents).values(row)
      : insertEvent.execute({ ...row, tenantId }),
  ).catch((error: unknown) => {
    if (event.isRequired || (isOfStaff(actor) && tenantId !== null)) throw error;
    log().error({ error, action, resource, resourceId }, "an audit row was not written");
  });
  if (tenantId === null || event.isQuiet) return;
  const data = { ...row.payload, id: resourceId, userId: targetUserId };
  await emit(tenantId, { type: `${resource}.${action}`, subject: resourceId, data });
}

/** Shows tenants that staff have seen their data. If that fails, so does the read. */
export async function auditStaffRead(
  tx: Tx,
  { actor }: StaffContext,
  tenantIds: string[],
  resource: string,
): Promise<void> {
  if (tenantIds.length === 0) return;
  const row = toRow(actor, { action: "read_admin", resource });
  await tx.insert(auditEvents).values(tenantIds.map((tenantId) => ({ ...row, tenantId })));
}
