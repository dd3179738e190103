// The accounts that one browser holds. Each was signed in to by itself, and has its own session.
import type { Caller } from "../http/caller";
import { closeSessions } from "./close-sessions";
import { readAccountFacts, type AccountFacts } from "./facts";
import { claimsOf, readCookieClaims, type HeldAccount, type SessionClaims } from "./session-token";
import { toCaller } from "./standing";

/** With the longest slugs, this many still fit in the 8 kB of headers that proxies allow. */
export const MOST_HELD_ACCOUNTS = 20;

export async function heldInCookie(headers: Headers): Promise<HeldAccount[]> {
  return (await readCookieClaims(headers))?.tenants ?? [];
}

async function liveFacts(held: HeldAccount[]): Promise<AccountFacts[]> {
  const facts = await Promise.all(
    held.map((account) => readAccountFacts({ ...account, isCookie: true })),
  );
  return facts.flatMap((account) => (account?.isCredentialLive ? account : []));
}

/** Those whose sessions have not ended, as they are now. */
export async function liveAccounts(held: HeldAccount[]): Promise<Caller[]> {
  return (await liveFacts(held)).map(toCaller);
}

/** Those that are worth switching to. One of a deleted tenant stays held, in case that is undone. */
export async function accountsToOffer(held: HeldAccount[]): Promise<Caller[]> {
  return (await liveFacts(held)).filter(({ tenant }) => tenant?.status !== "DELETED").map(toCaller);
}

/** Claims that hold every live one. The first, unless it is an impersonation, is the token's own. */
export async function claimsHolding(held: HeldAccount[]): Promise<SessionClaims | undefined> {
  const live = await liveAccounts(held);
  const own = live.find((account) => !account.impersonation) ?? live[0];
  return own && { ...claimsOf(own), tenants: live.flatMap((account) => claimsOf(account).tenants) };
}

/** Adds an account. It displaces the browser's other one in that tenant, or when full the oldest. */
export async function claimsAdding(headers: Headers, added: SessionClaims): Promise<SessionClaims> {
  const held = (await claimsHolding(await heldInCookie(headers)))?.tenants ?? [];
  const kept = held.filter(({ id }) => id !== added.tenant_id).slice(0, MOST_HELD_ACCOUNTS - 1);
  await closeSessions(held.filter((account) => !kept.includes(account)));
  return (await claimsHolding([...added.tenants, ...kept])) ?? added;
}
