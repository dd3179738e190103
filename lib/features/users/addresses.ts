// Who has had which address. Former ones are known from the log, whose row is a part of each change.
import { and, eq, isNotNull, sql, type SQL } from "drizzle-orm";
import type { Tx } from "@/lib/db";
import { auditEvents } from "../audit/table";
import { users } from "./table";

export interface HeldAddress {
  userId: string;
  email: string;
  /** When the account changed it, or was deleted. Null while it has it. */
  until: Date | null;
}

/** The addresses that a tenant's accounts have or had, deleted ones too. Asking for one is not having it. */
export async function heldAddresses(
  tx: Tx,
  tenantId: string,
  where: (address: { userId: SQL; email: SQL }) => SQL,
): Promise<HeldAddress[]> {
  const { actorId, actorEmail, action, createdAt } = auditEvents;
  const present = await tx
    .select({ userId: users.id, email: users.email, until: users.deletedAt })
    .from(users)
    .where(
      and(
        eq(users.tenantKey, tenantId),
        where({ userId: sql`${users.id}`, email: sql`${users.email}` }),
      ),
    );
  const [userId, email] = [sql<string>`${actorId}`, sql<string>`${actorEmail}`];
  const former = await tx
    .select({ userId, email, until: createdAt })
    .from(auditEvents)
    .where(
      and(
        eq(auditEvents.tenantId, tenantId),
        // A literal, so that a prepared statement can use the partial index.
        sql`${action} = 'change_email'`,
        isNotNull(actorEmail),
        where({ userId, email }),
      ),
    );
  return [...present, ...former];
}
