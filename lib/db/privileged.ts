// The roles that see more than a user may. Only the files listed in eslint.config.mjs may import this.
import { leaveBinding } from "../binding/bind";
import { assertWithinBinding } from "../binding/current";
import { runInScope, type Work } from "./client";
import { scopeId, type Scope } from "./scope";

export { leaveBinding };

export interface StaffScope {
  tenantId: null;
  userId: string;
}

function ofStaff({ userId }: StaffScope): Scope {
  return { role: "staff", userId: scopeId("userId", userId) };
}

/** Sees every tenant. Reads of a tenant's data must be recorded with `auditStaffRead`. */
export async function withStaffTx<Result>(scope: StaffScope, work: Work<Result>): Promise<Result> {
  return runInScope(ofStaff(scope), "transaction", work);
}

export async function readAsStaff<Result>(scope: StaffScope, work: Work<Result>): Promise<Result> {
  return runInScope(ofStaff(scope), "read", work);
}

/** The staff role with no person behind it, for commands and scheduled jobs. */
export function withSystemTx<Result>(work: Work<Result>): Promise<Result> {
  return runInScope({ role: "staff" }, "transaction", work);
}

/** The same from a tenant's own request or job, for what the tenant may ask for and not write itself. */
export async function withSystemTxFor<Result>(
  tenantId: string,
  work: Work<Result>,
): Promise<Result> {
  assertWithinBinding(tenantId);
  return leaveBinding("platform", () => withSystemTx(work));
}

/** For look-ups that come before the tenant is known: an address, a mailed token, a free slug. */
export function withSignInTx<Result>(work: Work<Result>): Promise<Result> {
  return runInScope({ role: "signIn" }, "transaction", work);
}

export function readBeforeSignIn<Result>(work: Work<Result>): Promise<Result> {
  return runInScope({ role: "signIn" }, "read", work);
}

/** All of one tenant and nothing of any other, past the user, workspace and project scopes. */
export async function withCustodianTx<Result>(
  tenantId: string,
  work: Work<Result>,
): Promise<Result> {
  return runInScope(
    { role: "custodian", tenantId: scopeId("tenantId", tenantId) },
    "transaction",
    work,
  );
}
