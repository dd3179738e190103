import { eq, sql } from "drizzle-orm";
import type { Tx } from "@/lib/db";
import { errors, found } from "@/lib/http/errors";
import { audit, SYSTEM_ACTOR } from "../audit/record";
import { openInvitationsOf } from "../invitations/open";
import { invitations } from "../invitations/table";
import { seatCapOf } from "../licenses/access";
import { licenseHistoryOf } from "../licenses/history";
import { lockTenant } from "../tenants/lock-tenant";
import { tenants } from "../tenants/table";
import type { Seats } from "./schemas";
import { users } from "./table";

/** Seats are active users and open invitations, each address once, and `except` not at all. */
export async function countSeats(tx: Tx, tenantId: string, except = ""): Promise<Seats> {
  const used = sql<number>`(select count(*)::int from (
    select email from ${users}
    where tenant_id = ${tenantId} and status = 'ACTIVE' and deleted_at is null
    union
    select email from ${invitations} where ${await openInvitationsOf(tx, tenantId)}
  ) holders where email <> ${except})`;
  const row = found(
    await tx
      .select({ used, history: licenseHistoryOf(tenantId) })
      .from(tenants)
      .where(eq(tenants.id, tenantId)),
  );
  return { used: row.used, maxUsers: seatCapOf(row.history, new Date()) };
}

/**
 * Every way into a tenant calls this before it writes. The lock holds until the transaction ends.
 * The newcomer's own invitation is not counted against them.
 */
export async function claimSeat(tx: Tx, tenantId: string, email: string): Promise<void> {
  const { kind } = await lockTenant(tx, tenantId);
  const { used, maxUsers } = await countSeats(tx, tenantId, email);
  if (used >= maxUsers) throw errors.refused("LICENSE_USER_LIMIT_REACHED");
  if (kind === "PERSONAL" && used > 0) {
    await tx.update(tenants).set({ kind: "TEAM" }).where(eq(tenants.id, tenantId));
    await audit(
      { tenantId, actor: SYSTEM_ACTOR },
      { action: "become_team", resource: "tenants", resourceId: tenantId },
    );
  }
}
