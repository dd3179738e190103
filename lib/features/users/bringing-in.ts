// What adding a user and inviting one have in common.
import { and, eq } from "drizzle-orm";
import type { Tx } from "@/lib/db";
import type { Caller } from "@/lib/http/caller";
import { errors } from "@/lib/http/errors";
import { spend } from "@/lib/http/rate-limit";
import { assertMayGiveAccess } from "../impersonation/lasting-access";
import { invitations } from "../invitations/table";
import { hasAccount } from "./queries";

/** Both send mail in the caller's name, and an unproved account may have registered another's. */
export async function assertMayBringIn(caller: Caller): Promise<void> {
  assertMayGiveAccess(caller);
  if (!caller.user.emailVerified) throw errors.refused("EMAIL_NOT_VERIFIED");
  await spend("mailFromTenant", caller.tenantId ?? "staff");
}

/** The address's own limit drops mail in silence. This one tells a sender who would use it all up. */
export function assertMayMail(caller: Caller, email: string): Promise<void> {
  return spend("mailFromTenantToAddress", `${caller.tenantId ?? "staff"} ${email}`);
}

export async function assertNotAMember(
  tx: Tx,
  tenantId: string | null,
  email: string,
): Promise<void> {
  if (await hasAccount(tx, tenantId, email)) {
    throw errors.conflict("this address has an account here already", "email");
  }
}

export async function dropInvitationsTo(tx: Tx, tenantId: string, email: string): Promise<void> {
  await tx
    .delete(invitations)
    .where(and(eq(invitations.tenantId, tenantId), eq(invitations.email, email)));
}
