// An access token is a prefix, then its tenant key, its user's id and a secret, as base64url. With
// the ids in it, the gate can look it up in that user's own scope.
import { randomBytes } from "node:crypto";
import type { AccountScope } from "@/lib/auth/account-scope";
import type { ClaimedAccount } from "@/lib/auth/facts";
import { tenantKeyOf } from "@/lib/db/tenant-key";
import { hashToken } from "@/lib/secrets";
import { NIL_UUID } from "@/lib/uuid";

/** For people, and for secret scanners. */
const PREFIXES = { personal: "bh_pat_", service: "bh_svc_" };
const SHAPE = new RegExp(`^(${PREFIXES.personal}|${PREFIXES.service})([\\w-]{76})$`);

export type TokenKind = keyof typeof PREFIXES;

export function newAccessToken(
  { tenantId, userId }: AccountScope,
  kind: TokenKind = "personal",
): string {
  const ids = Buffer.from((tenantKeyOf(tenantId) + userId).replaceAll("-", ""), "hex");
  return PREFIXES[kind] + Buffer.concat([ids, randomBytes(25)]).toString("base64url");
}

export function parseAccessToken(token: string): ClaimedAccount | undefined {
  const [, prefix, body] = SHAPE.exec(token) ?? [];
  if (!body) return undefined;
  const bytes = Buffer.from(body, "base64url");
  const uuidAt = (start: number) =>
    bytes.toString("hex", start, start + 16).replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
  const [tenantKey, sub] = [uuidAt(0), uuidAt(16)];
  if (sub === NIL_UUID) return undefined;
  return {
    id: tenantKey === NIL_UUID ? null : tenantKey,
    sub,
    tokenHash: hashToken(token),
    isService: prefix === PREFIXES.service,
  };
}
