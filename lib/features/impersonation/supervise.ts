// The gate's extra steps for a member of staff who is acting as a tenant's user.
import { readAccountFacts } from "@/lib/auth/facts";
import { withTenantTx } from "@/lib/db";
import type { TenantCaller } from "@/lib/http/caller";
import { errors } from "@/lib/http/errors";
import type { GateRules } from "@/lib/http/route";
import { audit } from "../audit/record";
import type { StaffPermission } from "../roles/catalogue";
import type { Impersonator } from "../sessions/table";

export function permissionToImpersonate(mayWrite: boolean): StaffPermission {
  return mayWrite ? "impersonation:write" : "impersonation:read";
}

/** It lasts only while their own session and rights do. This is a second round trip. */
export async function assertImpersonatorStands({
  sub,
  sid,
  v,
  mayWrite,
}: Impersonator): Promise<void> {
  const staff = await readAccountFacts({ id: null, sub, sid, v });
  const isPermitted = staff?.permissions.includes(permissionToImpersonate(mayWrite));
  if (!staff?.isCredentialLive || staff.user.lockedAt || !isPermitted) throw errors.invalidToken();
}

export async function superviseImpersonation(
  caller: TenantCaller,
  route: GateRules,
  isWrite: boolean,
): Promise<void> {
  if (isWrite) {
    // Credentials belong to the `account` service, so one that is added later is covered too.
    if (route.service === "account") throw errors.refused("IMPERSONATION_CANNOT_CHANGE_ACCOUNT");
    if (!caller.impersonation?.mayWrite) throw errors.refused("IMPERSONATION_READ_ONLY");
  } else if (!route.isForEveryPage) {
    const [resource = ""] =
      route.permission === "self" ? [route.service] : route.permission.split(":");
    const event = {
      action: "read_admin",
      isQuiet: true,
      resource,
      targetUserId: caller.userId,
      payload: { route: route.summary },
    };
    await withTenantTx(caller, () => audit(caller, event));
  }
}
