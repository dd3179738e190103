// The gate's steps that are the same for every route: who is calling, and whether they still may.
import { readAccountFacts, type AccountFacts, type ClaimedAccount } from "../auth/facts";
import { noteUse } from "../auth/note-use";
import { bearerOf, readSessionCredentials } from "../auth/session-token";
import { assertMayEnter, assertTenantIsActive, toCaller } from "../auth/standing";
import { assertImpersonatorStands } from "../features/impersonation/supervise";
import { STAFF_SEGMENT } from "../features/tenants/slug";
import { parseAccessToken } from "../features/tokens/format";
import { addLogContext } from "../log";
import type { Caller } from "./caller";
import { visitorOf } from "./client-address";
import { errors } from "./errors";
import { requestOrigin } from "./same-origin";

type Held = ClaimedAccount & { slug?: string | null };

/** The accounts that the credentials claim, their own first. */
async function claimedAccounts(headers: Headers, isWrite: boolean): Promise<Held[]> {
  const ofAccessToken = parseAccessToken(bearerOf(headers) ?? "");
  if (ofAccessToken) return [ofAccessToken];
  const { claims, isCookie } = await readSessionCredentials(headers);
  if (isCookie && isWrite && requestOrigin(headers) !== "same") throw errors.crossOrigin();
  const accounts = claims.tenants.map((held) => ({ ...held, isCookie }));
  return firstThose(accounts, (held) => held.sub === claims.sub);
}

function firstThose<Item>(items: Item[], isFirst: (item: Item) => boolean): Item[] {
  return items.toSorted((a, b) => Number(isFirst(b)) - Number(isFirst(a)));
}

function isNamed({ id, slug }: Pick<Held, "id" | "slug">, name: string): boolean {
  return id === null ? name === STAFF_SEGMENT : name === id || name === slug;
}

/**
 * The account that `name` selects, else the credentials' own. The slugs in a token are hints that
 * make the first guess right; a renamed tenant is still found, by asking about the others.
 */
async function selectAccount(
  accounts: Held[],
  name: string | undefined,
): Promise<{ facts: AccountFacts | undefined; isSelected: boolean }> {
  let fallback: AccountFacts | undefined;
  for (const account of name ? firstThose(accounts, (held) => isNamed(held, name)) : accounts) {
    const facts = await readAccountFacts(account);
    const slug = facts?.tenant?.slug ?? account.slug;
    if (!name || isNamed({ id: account.id, slug }, name)) return { facts, isSelected: true };
    if (account === accounts[0]) fallback = facts;
  }
  return { facts: fallback, isSelected: false };
}

/** It costs one round trip. */
export async function identify(
  headers: Headers,
  isWrite: boolean,
  tenantName: string | undefined,
): Promise<Caller> {
  const { facts, isSelected } = await selectAccount(
    await claimedAccounts(headers, isWrite),
    tenantName,
  );
  // Anyone can make up an access token that names a user, and must learn nothing about them by it.
  if (!facts || (!facts.accessToken && parseAccessToken(bearerOf(headers) ?? "")))
    throw errors.invalidToken();
  addLogContext({ tenantId: facts.tenant?.id ?? null, userId: facts.user.id });
  assertMayEnter(facts);
  if (!facts.isCredentialLive) throw errors.invalidToken();
  if (facts.session?.impersonator) await assertImpersonatorStands(facts.session.impersonator);
  if (!isSelected)
    throw tenantName === STAFF_SEGMENT ? errors.insufficientRole() : errors.notFound();
  assertTenantIsActive(facts);

  const caller = toCaller(facts);
  await noteUse(caller, () => visitorOf(headers).address);
  return caller;
}
