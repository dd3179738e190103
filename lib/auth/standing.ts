// The checks that the gate and every way of signing in have in common.
import type { Caller } from "../http/caller";
import { errors } from "../http/errors";
import type { AccountFacts } from "./facts";

export function assertMayEnter({ systemLockMessage, tenant, user }: AccountFacts): void {
  // Staff pass the system lock, or nobody could lift it.
  if (systemLockMessage !== null && tenant) throw errors.systemLocked(systemLockMessage);
  if (user.lockedAt) throw errors.refused("USER_LOCKED");
}

export function assertTenantIsActive({ tenant }: AccountFacts): void {
  if (tenant && tenant.status !== "ACTIVE") throw errors.refused(`TENANT_${tenant.status}`);
}

export function toCaller(facts: AccountFacts): Caller {
  const {
    user,
    role,
    tenant,
    licenses,
    session,
    accessToken,
    hasAuthenticator,
    requiresTwoFactor,
  } = facts;
  // Turning an authenticator on ends the other sessions, so with one, every session has seen it.
  const isSatisfied =
    hasAuthenticator ||
    session?.method === "verified-passkey" ||
    session?.method === "impersonation";
  const { id, name, email, tokenVersion } = user;
  const account = {
    userId: id,
    session,
    accessToken,
    isBrowser: facts.isBrowser,
    twoFactor: { hasAuthenticator, requiresTwoFactor, isOwed: requiresTwoFactor && !isSatisfied },
    tokenVersion,
    user: { id, name, email, emailVerified: user.emailVerifiedAt !== null },
    role: role?.name ?? null,
    permissions: role?.permissions ?? [],
    actor: { kind: tenant ? "user" : "staff", id, email },
    impersonation: null,
  } as const;
  if (!tenant) return { ...account, tenantId: null, tenant: null };

  const member = { ...account, tenantId: tenant.id, tenant, licenses };
  if (!session?.impersonator) return member;
  const { sub, email: staffEmail, mayWrite } = session.impersonator;
  return {
    ...member,
    actor: { kind: "staff", id: sub, email: staffEmail, actingAs: email },
    impersonation: { staffEmail, mayWrite, endsAt: session.expiresAt },
  };
}
