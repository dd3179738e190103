// The checks that the gate and every way of signing in have in common.
import type { Actor } from "../features/audit/record";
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

function actorOf({ user: { id, name, email }, tenant, isService }: AccountFacts): Actor {
  if (isService) return { kind: tenant ? "service" : "staff_service", id, email: null, name };
  return { kind: tenant ? "user" : "staff", id, email };
}

export function toCaller(facts: AccountFacts): Caller {
  const { user, tenant, licenses, session, accessToken, roles, permissions } = facts;
  const { hasAuthenticator, requiresTwoFactor, isService = false } = facts;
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
    isService,
    // Only someone with a proved address can make a service token.
    user: { id, name, email, emailVerified: isService || user.emailVerifiedAt !== null },
    role: roles[0] ?? null,
    roles,
    permissions,
    actor: actorOf(facts),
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
