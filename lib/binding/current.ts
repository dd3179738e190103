// Whom the running request, page or job works for, and the checks against that. A browser can load
// this file, so the AsyncLocalStorage is in bind.ts.
import { cache } from "react";
import { processWide } from "../process-wide";

export interface Binding {
  /** Null admits no tenant. */
  tenantId: string | null;
  /** The one user whose scope may be entered. Null admits none, and without it any is. */
  userId?: string | null;
  /** For a token that opens only some of its user's workspaces. */
  workspaceIds?: string[];
  mayTakeCustody?: true;
}

/** No binding is a command, a public or staff route, or a job of no tenant. */
export interface Slot {
  binding: Binding | undefined;
}

export const holder = processWide(
  "binding",
  (): { slots?: { getStore(): Slot | undefined } } => ({}),
);

export const NO_TENANT: Binding = { tenantId: null };

/** React gives one object for a page's whole rendering, and elsewhere a new one at each call. */
export const slotOfPage = cache((): Slot => ({ binding: NO_TENANT }));

export function currentBinding(): Binding | undefined {
  const slot = holder.slots?.getStore();
  if (slot) return slot.binding;
  const page = slotOfPage();
  return page === slotOfPage() ? page.binding : undefined;
}

const WAY_OUT = "Work that must cross calls leaveBinding(), from a file in PRIVILEGED_FILES.";

function refusal(wanted: string, { tenantId }: Binding, mend: string): Error {
  const why = tenantId
    ? `this work is bound to tenant ${tenantId}. ${mend} ${WAY_OUT}`
    : "this work has no tenant. Reach data through a route, with serve() or load().";
  return Object.assign(new Error(`Cannot enter ${wanted}: ${why}`), { code: "OUT_OF_BOUNDS" });
}

/** Everything that takes a tenant's id asks this: scopes, object paths and cache keys. */
export function assertWithinBinding(tenantId: string, userId?: string): void {
  const binding = currentBinding();
  if (!binding) return;
  if (tenantId.toLowerCase() !== binding.tenantId) {
    const mend = "Pass on the caller, or the job's tenantId, and never an id from the input.";
    throw refusal(`tenant ${tenantId}`, binding, mend);
  }
  if (userId && binding.userId !== undefined && userId.toLowerCase() !== binding.userId) {
    const mend = binding.userId
      ? "Pass on the caller. Rows that colleagues share belong in a tenantTable."
      : "What it reads is not for one user alone, so it may enter no user's scope.";
    throw refusal(`the scope of user ${userId}`, binding, mend);
  }
}

/** For what sees more than one user may. With `custodyOf`, that is all of one tenant. */
export function assertMayWiden(wanted: string, custodyOf?: string): void {
  const binding = currentBinding();
  if (!binding || (binding.mayTakeCustody && custodyOf === binding.tenantId)) return;
  throw refusal(wanted, binding, "Use withTenantTx or readAsTenant.");
}
