import { sql, type SQL } from "drizzle-orm";
import type { Tx } from "@/lib/db";
import { GLOBAL_ROLES } from "../roles/catalogue";
import { holdsAll } from "../roles/granting";
import { heldAddresses } from "../users/addresses";
import { findAccount } from "../users/queries";

/** Most mail servers deliver `jo+anything@` to `jo@`. */
const mailboxOf = (email: SQL | string) => sql`regexp_replace(${email}, '[+][^@]*@', '@')`;

/**
 * Joining by domain must not undo what an admin decided. It is closed to the mailbox of an account that
 * was removed, is shut out or has less than a newcomer gets, whatever address that account has now.
 */
export async function mayJoinByDomain(tx: Tx, tenantId: string, email: string): Promise<boolean> {
  const isSameMailbox = (held: { email: SQL }) =>
    sql`${mailboxOf(held.email)} = ${mailboxOf(email)}`;
  for (const { userId } of await heldAddresses(tx, tenantId, isSameMailbox)) {
    const account = await findAccount(tx, tenantId, userId);
    if (account?.status !== "ACTIVE" || account.locked || account.email === email) return false;
    if (!holdsAll(account.permissions, GLOBAL_ROLES.TENANT_USER.permissions)) return false;
  }
  return true;
}
