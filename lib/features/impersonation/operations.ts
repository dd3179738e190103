import { sql } from "drizzle-orm";
import { readAccountFacts } from "@/lib/auth/facts";
import { sessionOf } from "@/lib/auth/recent-sign-in";
import { claimsOf } from "@/lib/auth/session-token";
import { assertMayEnter, assertTenantIsActive, toCaller } from "@/lib/auth/standing";
import { withUserTx } from "@/lib/db";
import { withStaffTx } from "@/lib/db/privileged";
import type { StaffCaller } from "@/lib/http/caller";
import { errors, found } from "@/lib/http/errors";
import { audit } from "../audit/record";
import { sessions } from "../sessions/table";
import { getAccount } from "../users/queries";
import { permissionToImpersonate } from "./supervise";

const resource = "impersonation";

/** A tenant's id, and one of its users. */
interface Target {
  id: string;
  userId: string;
}

/** Opens a session as the user, marked with who is behind it. It ends by itself within an hour. */
export function startImpersonation(
  staff: StaffCaller,
  { id: tenantId, userId, reason, write: mayWrite }: Target & { reason: string; write: boolean },
) {
  if (!staff.permissions.includes(permissionToImpersonate(mayWrite)))
    throw errors.insufficientRole();
  const { userId: sub, tokenVersion: v, actor } = staff;
  const sid = sessionOf(staff).id;

  return withStaffTx(staff, async (tx) => {
    const { email, tokenVersion } = await getAccount(tx, tenantId, userId);
    const impersonator = { sub, sid, v, email: staff.user.email, mayWrite };
    const { id, expiresAt } = await withUserTx({ tenantId, userId }, async (tx) =>
      found(
        await tx
          .insert(sessions)
          .values({
            method: "impersonation",
            impersonator,
            tokenVersion,
            expiresAt: sql`now() + interval '1 hour'`,
          })
          .returning(),
      ),
    );
    const facts = await readAccountFacts({ id: tenantId, sub: userId, sid: id, v: tokenVersion });
    if (!facts?.isCredentialLive) throw errors.refused("USER_INACTIVE");
    assertMayEnter(facts);
    assertTenantIsActive(facts);

    const payload = { email, reason, mayWrite };
    await audit(
      { tenantId, actor },
      { action: "start", resource, resourceId: id, targetUserId: userId, payload },
    );
    return { claims: claimsOf(toCaller(facts)), expiresAt };
  });
}

/** Ends this member of staff's impersonations of the user. There may be none left. */
export function endImpersonation(
  staff: StaffCaller,
  { id: tenantId, userId }: Target,
): Promise<void> {
  return withStaffTx(staff, async (tx) => {
    const { email } = await getAccount(tx, tenantId, userId);
    const ended = await withUserTx({ tenantId, userId }, (tx) =>
      tx
        .delete(sessions)
        .where(sql`${sessions.impersonator} ->> 'sub' = ${staff.userId}`)
        .returning(),
    );
    for (const { id } of ended) {
      const event = {
        action: "end",
        resource,
        resourceId: id,
        targetUserId: userId,
        payload: { email },
      };
      await audit({ tenantId, actor: staff.actor }, event);
    }
  });
}
