import { assertMayWiden, assertWithinBinding } from "../binding/current";
import { isUuid, NIL_UUID } from "../uuid";
import { REQUEST_ROLES, type RequestRole } from "./roles";

/** Whom a statement runs as: a database role, and the settings that its policies read. */
export interface Scope {
  role: RequestRole;
  tenantId?: string;
  userId?: string;
  /** As a PostgreSQL array: `{id,id}`. */
  workspaceIds?: string;
  projectId?: string;
}

export const SCOPE_SETTINGS = {
  tenantId: "app.current_tenant_id",
  userId: "app.current_user_id",
  workspaceIds: "app.current_workspace_ids",
  projectId: "app.current_project_id",
} as const;

const SETTING_KEYS = Object.keys(SCOPE_SETTINGS) as (keyof typeof SCOPE_SETTINGS)[];

/** SET takes no parameters, so this check is what makes an id safe to write into SQL. */
export function scopeId(name: string, value: unknown): string {
  if (isUuid(value) && value !== NIL_UUID) return value.toLowerCase();
  throw new Error(`This scope needs a ${name} that is a uuid, but got ${JSON.stringify(value)}.`);
}

/**
 * The statements that take a transaction from one scope to the next. They use SET LOCAL because
 * `set_config()` does not reach Citus workers.
 */
export function scopeStatements(next: Scope, previous: Scope | undefined): string[] {
  const statements = [];
  if (next.role !== previous?.role) statements.push(`set local role ${REQUEST_ROLES[next.role]}`);
  for (const name of SETTING_KEYS) {
    if (next[name] !== previous?.[name]) {
      statements.push(`set local ${SCOPE_SETTINGS[name]} = '${next[name] ?? ""}'`);
    }
  }
  return statements;
}

/** Code that has entered a tenant stays in it: no other tenant, and no wider role. */
export function assertMayNest(outer: Scope, inner: Scope): void {
  const isSameTenant = inner.tenantId === outer.tenantId;
  if (!outer.tenantId || (isSameTenant && ["tenant", outer.role].includes(inner.role))) return;
  const wanted =
    inner.tenantId && !isSameTenant ? `tenant ${inner.tenantId}` : `the ${inner.role} role`;
  throw new Error(`Cannot enter ${wanted} from inside the scope of tenant ${outer.tenantId}.`);
}

/** The same for the whole of a request or a job, with no scope open. */
export function assertWithinBounds({ role, tenantId, userId }: Scope): void {
  if (role === "tenant" && tenantId) assertWithinBinding(tenantId, userId);
  else assertMayWiden(`the ${role} role`, role === "custodian" ? tenantId : undefined);
}
