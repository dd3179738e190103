import { decode, encode, getToken } from "next-auth/jwt";
import QuickLRU from "quick-lru";
import { z } from "zod";
import { isGlobalPermission } from "../features/roles/catalogue";
import type { Caller } from "../http/caller";
import { errors } from "../http/errors";
import { processWide } from "../process-wide";
import { authSecrets, keyedDigest } from "../secrets";
import { settings } from "../settings";
import { sessionOf } from "./recent-sign-in";

export const SESSION_SECONDS = 30 * 24 * 60 * 60;

const heldAccount = z.object({
  /** The tenant. Null for staff. */
  id: z.guid().nullable(),
  slug: z.string().nullable(),
  /** The user, their row in `sessions`, and their token version at sign-in. */
  sub: z.guid(),
  sid: z.guid(),
  v: z.number(),
});

const sessionClaims = z.object({
  sub: z.guid(),
  tenant_id: z.guid().nullable(),
  /** These two may steer a UI. The gate ignores them, and reads today's from the database. */
  roles: z.array(z.string()),
  permissions: z.array(z.string()),
  v: z.number(),
  /** Every account that this token holds. The claims above describe one of them. */
  tenants: z.array(heldAccount).min(1),
});

export type HeldAccount = z.output<typeof heldAccount>;
export type SessionClaims = z.output<typeof sessionClaims>;

export function parseClaims(token: unknown): SessionClaims | undefined {
  return sessionClaims.safeParse(token).data;
}

/** The claims of a token that holds this one account. */
export function claimsOf(caller: Caller): SessionClaims {
  const { userId: sub, tenantId, tokenVersion: v, role, roles = role ? [role] : [] } = caller;
  const sid = sessionOf(caller).id;
  // A tenant's own permissions could be many enough to burst the cookie.
  const permissions = caller.permissions.filter(isGlobalPermission);
  const tenants = [{ id: tenantId, slug: caller.tenant?.slug ?? null, sub, sid, v }];
  return { sub, tenant_id: tenantId, roles, permissions, v, tenants };
}

export function usesSecureCookies(): boolean {
  return settings().AUTH_URL.startsWith("https:");
}

/** next-auth salts its key with the cookie's name, so a bearer token is the cookie's value. */
function keyOptions(): { secret: string[]; salt: string } {
  const salt = `${usesSecureCookies() ? "__Secure-" : ""}authjs.session-token`;
  return { secret: authSecrets(), salt };
}

export function encodeSessionToken(claims: SessionClaims): Promise<string> {
  return encode({ token: claims, maxAge: SESSION_SECONDS, ...keyOptions() });
}

// Decrypting a token takes longer than all the rest of the gate. What a token says never changes, and
// whether it still counts is read from the database for each request.
const decrypted = processWide(
  "decrypted-tokens",
  () => new QuickLRU<string, SessionClaims>({ maxSize: 10_000 }),
);

export async function decodeSessionToken(token: string): Promise<SessionClaims | undefined> {
  const options = keyOptions();
  const digest = keyedDigest(options.salt, token).toString("base64");
  const known = decrypted.get(digest);
  if (known) return known;
  const payload = await decode({ token, ...options }).catch(() => undefined);
  const [claims, maxAge] = [parseClaims(payload), (payload?.exp ?? 0) * 1000 - Date.now()];
  // tenancy-exception shared-state: only whoever has the token can work out its key.
  if (claims && maxAge > 0) decrypted.set(digest, claims, { maxAge });
  return claims;
}

export function bearerOf(headers: Headers): string | undefined {
  return headers.get("authorization")?.replace(/^Bearer +/i, "") || undefined;
}

async function cookieOf(headers: Headers): Promise<string | null> {
  const req = { headers: { cookie: headers.get("cookie") ?? "" } };
  return getToken({ req, secureCookie: usesSecureCookies(), raw: true });
}

export async function readCookieClaims(headers: Headers): Promise<SessionClaims | undefined> {
  return decodeSessionToken((await cookieOf(headers)) ?? "");
}

/** An Authorization header is the only credential of a request that has one, cookie or not. */
export async function readSessionCredentials(
  headers: Headers,
): Promise<{ claims: SessionClaims; isCookie: boolean }> {
  const bearer = bearerOf(headers);
  const token = bearer ?? (await cookieOf(headers));
  if (!token) throw errors.authRequired();
  const claims = await decodeSessionToken(token);
  if (!claims) throw errors.invalidToken();
  return { claims, isCookie: !bearer };
}
