import type { AccountFacts } from "../auth/facts";
import type { Actor } from "../features/audit/record";
import type { LicenseTerms } from "../features/licenses/access";

/** Someone who has not signed in. */
export interface Visitor {
  headers: Headers;
  address: string;
  /** What rate limits count by: the address, or for IPv6 its /64, all of which is one client's. */
  network: string;
}

/** Whom an operation works for: the scope of its queries, and the actor in its audit rows. */
export interface TenantContext {
  tenantId: string;
  userId: string;
  actor: Actor;
}

export interface StaffContext {
  tenantId: null;
  userId: string;
  actor: Actor;
}

interface SignedIn {
  /** One of these two is the request's credential. */
  session: AccountFacts["session"];
  accessToken: AccountFacts["accessToken"];
  /** Set if that token opens this route only within these workspaces. */
  workspaceIds?: string[];
  /** Whether that is a session which was opened for a browser. */
  isBrowser?: boolean;
  twoFactor: { hasAuthenticator: boolean; requiresTwoFactor: boolean; isOwed: boolean };
  tokenVersion: number;
  user: { id: string; name: string; email: string; emailVerified: boolean };
  /** Whether it is a service token, whose `user` is an account of its own, with no mailbox. */
  isService?: boolean;
  /** The first of `roles`. Decide by `permissions`, which has those of them all. */
  role: string | null;
  roles?: string[];
  permissions: string[];
}

export interface TenantCaller extends TenantContext, SignedIn {
  tenant: { id: string; slug: string; name: string; kind: "PERSONAL" | "TEAM" };
  /** Newest first. */
  licenses: LicenseTerms[];
  /** Set while a member of staff is acting as this user. */
  impersonation: { staffEmail: string; mayWrite: boolean; endsAt: Date } | null;
}

export interface StaffCaller extends StaffContext, SignedIn {
  tenant: null;
  impersonation: null;
}

/** Someone who has passed the gate, with the facts that it read for this request. */
export type Caller = TenantCaller | StaffCaller;
