// A token that names its tenant: a prefix, then the tenant's id and a secret, as base64url. With the
// id in it, a public route can look it up in that tenant's own scope, and needs no wider role.
import { randomBytes } from "node:crypto";
import { and, eq, type SQL } from "drizzle-orm";
import type { PgColumn, PgTable } from "drizzle-orm/pg-core";
import { readAsTenant } from "../db";
import { ownRows } from "../db/rows";
import { addLogContext } from "../log";
import { hashToken } from "../secrets";
import { NIL_UUID } from "../uuid";

type TokenTable = PgTable & Record<"id" | "tenantId" | "tokenHash", PgColumn>;

const SHAPE = /^bh_[a-z]+_([\w-]{56})$/;

/** `kind` is for people, and for secret scanners. Store only the hash. */
export function newTenantToken(kind: Lowercase<string>, { tenantId }: { tenantId: string }) {
  const bytes = Buffer.concat([Buffer.from(tenantId.replaceAll("-", ""), "hex"), randomBytes(26)]);
  const token = `bh_${kind}_${bytes.toString("base64url")}`;
  return { token, tokenHash: hashToken(token) };
}

/**
 * The row of `table` that holds this token's hash and meets `condition`. Its `tenantId` comes from
 * a credential, and may be entered. Until the row is found, the id in the token is only a claim.
 */
export async function verifyTenantToken<Table extends TokenTable>(
  token: string,
  table: Table,
  condition: SQL | undefined,
): Promise<Table["$inferSelect"] | undefined> {
  const [, encoded] = SHAPE.exec(token) ?? [];
  if (!encoded) return undefined;
  const tenantId = Buffer.from(encoded, "base64url")
    .toString("hex", 0, 16)
    .replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
  if (tenantId === NIL_UUID) return undefined;
  const [row] = await readAsTenant({ tenantId }, (tx) =>
    tx
      .select()
      .from<TokenTable>(table)
      .where(and(ownRows(table), eq(table.tokenHash, hashToken(token)), condition)),
  );
  if (row) addLogContext({ tenantId });
  return row;
}
