import { AsyncLocalStorage } from "node:async_hooks";
import { assertWithinBinding, currentBinding, holder, type Binding, type Slot } from "./current";

const slots = (holder.slots ??= new AsyncLocalStorage<Slot>()) as AsyncLocalStorage<Slot>;

/** Binds `work` and all that it starts, awaited or not. It can only narrow the binding around it. */
export function withBinding<Result>(
  { tenantId, userId, workspaceIds }: Pick<Binding, "tenantId" | "userId" | "workspaceIds">,
  work: () => Result,
): Result {
  if (tenantId) assertWithinBinding(tenantId, userId ?? undefined);
  const binding = {
    tenantId: tenantId?.toLowerCase() ?? null,
    userId: userId === undefined ? currentBinding()?.userId : (userId?.toLowerCase() ?? null),
    workspaceIds: currentBinding()?.workspaceIds ?? workspaceIds,
  };
  return slots.run({ binding }, work);
}

/**
 * The one way out of a binding, for the files in PRIVILEGED_FILES. "tenant" stays in the tenant, and
 * opens its other users' scopes and the custodian's role. "platform" opens every tenant and role.
 */
export function leaveBinding<Result>(reach: "tenant" | "platform", work: () => Result): Result {
  const bound = reach === "tenant" ? currentBinding() : undefined;
  return slots.run({ binding: bound && { tenantId: bound.tenantId, mayTakeCustody: true } }, work);
}
