import { and, eq, sql } from "drizzle-orm";
import { tenantKeyOf } from "../db/tenant-key";
import { serviceTokens } from "../features/service-tokens/table";
import { sessions } from "../features/sessions/table";
import { tokens } from "../features/tokens/table";
import type { Caller } from "../http/caller";
import { withAccountTx } from "./account-scope";

const EVERY_MS = 5 * 60_000;

/** Keeps "last used" right to five minutes, so that nearly every request stays a read. */
export async function noteUse(caller: Caller, address: () => string): Promise<void> {
  const credential = caller.session ?? caller.accessToken;
  if (!credential || Date.now() - (credential.lastUsedAt?.getTime() ?? 0) < EVERY_MS) return;
  const table = caller.session ? sessions : caller.isService ? serviceTokens : tokens;
  const values = {
    lastUsedAt: sql`now()`,
    ...(caller.session && !caller.impersonation && { address: address() }),
  };
  const isThis = and(
    eq(table.tenantKey, tenantKeyOf(caller.tenantId)),
    eq(table.id, credential.id),
  );
  await withAccountTx(caller, (tx) => tx.update(table).set(values).where(isThis));
}
