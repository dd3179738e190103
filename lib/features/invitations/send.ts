import { BRAND } from "@/lib/brand";
import type { Tx } from "@/lib/db";
import { found } from "@/lib/http/errors";
import { queueMail } from "@/lib/mail/queue";
import { hashToken, randomToken } from "@/lib/secrets";
import { publicUrl } from "@/lib/settings";
import { invitations, type InvitationRow } from "./table";

export const INVITATION_DAYS = 7;

export const inDays = (days: number): Date => new Date(Date.now() + days * 86_400_000);

export type Invitee = Pick<
  InvitationRow,
  "email" | "kind" | "roleId" | "roleTenantKey" | "invitedBy" | "expiresAt"
> & { otherRoleIds?: string[] };

/**
 * Stores an invitation and mails its link. An earlier link to the same address stops working.
 * `isCounted` is for a caller that has asked `mayMail` itself.
 */
export async function sendInvitation(
  tx: Tx,
  invitee: Invitee,
  tenantName: string,
  why: string,
  { isCounted = false } = {},
): Promise<InvitationRow> {
  const { email, kind, roleId, roleTenantKey, otherRoleIds = [], invitedBy, expiresAt } = invitee;
  const token = randomToken();
  const fresh = {
    roleId,
    roleTenantKey,
    otherRoleIds,
    invitedBy,
    expiresAt,
    tokenHash: hashToken(token),
  };
  const row = found(
    await tx
      .insert(invitations)
      .values({ email, kind, ...fresh })
      .onConflictDoUpdate({
        target: [invitations.tenantId, invitations.email, invitations.kind],
        set: fresh,
      })
      .returning(),
  );
  await queueMail(tx, {
    to: email,
    isUnasked: !isCounted,
    subject: `Join ${tenantName} on ${BRAND.name}`,
    heading: `Join ${tenantName}`,
    paragraphs: [why],
    actions: [{ label: "Join the team", url: publicUrl(`/join?token=${token}`) }],
    footnote: `The link works once, until ${expiresAt.toUTCString()}.`,
  });
  return row;
}
