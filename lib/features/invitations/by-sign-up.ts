// Sign-ups that lead into a tenant that exists. They make no account and keep no password: anyone
// can type another's address, so all that is left to whoever opens the mailed link.
import { and, desc, eq, gt, sql } from "drizzle-orm";
import { BRAND } from "@/lib/brand";
import { readAsTenant, withTenantTx, type Tx } from "@/lib/db";
import { readBeforeSignIn } from "@/lib/db/privileged";
import type { Visitor } from "@/lib/http/caller";
import { errors } from "@/lib/http/errors";
import { spend } from "@/lib/http/rate-limit";
import { mayMail, queueMail } from "@/lib/mail/queue";
import { publicUrl } from "@/lib/settings";
import { audit, SYSTEM_ACTOR } from "../audit/record";
import { decideLicensed } from "../licenses/access";
import { licenses } from "../licenses/table";
import { findRole } from "../roles/find-role";
import { assertSystemIsOpen } from "../system/lock";
import { domainOf } from "../tenants/email-domain";
import { lockTenant } from "../tenants/lock-tenant";
import { nameInMail } from "../tenants/name-in-mail";
import { tenants, type TenantRow } from "../tenants/table";
import { countSeats } from "../users/seats";
import { mayJoinByDomain } from "./by-domain";
import { isSignUpClosed, turnAway, type Obstacle } from "./closed-sign-up";
import { openInvitationsOf } from "./open";
import { inDays, sendInvitation, type Invitee } from "./send";
import { invitations } from "./table";

function licensedTenantOf(email: string): Promise<TenantRow | undefined> {
  return readBeforeSignIn(async (tx) => {
    const [tenant] = await tx
      .select()
      .from(tenants)
      .where(and(eq(tenants.emailDomain, domainOf(email)), eq(tenants.status, "ACTIVE")));
    if (!tenant) return undefined;
    const history = await tx
      .select()
      .from(licenses)
      .where(eq(licenses.tenantId, tenant.id))
      .orderBy(desc(licenses.id));
    return decideLicensed(history, new Date()).allowed ? tenant : undefined;
  });
}

async function openInvitationTo(tx: Tx, tenantId: string, email: string) {
  const isOpen = await openInvitationsOf(tx, tenantId);
  const [invitation] = await tx
    .select()
    .from(invitations)
    .where(and(isOpen, eq(invitations.email, email)));
  return invitation;
}

function invitingTenantOf(email: string): Promise<string | undefined> {
  return readBeforeSignIn(async (tx) => {
    const unexpired = await tx
      .select()
      .from(invitations)
      .where(and(eq(invitations.email, email), gt(invitations.expiresAt, sql`now()`)))
      .orderBy(desc(invitations.id));
    for (const { tenantId } of unexpired)
      if (await openInvitationTo(tx, tenantId, email)) return tenantId;
    return undefined;
  });
}

/** The address's own invitation again, if it has one. Else a link by domain. */
async function mailWayIn(tenantId: string, email: string): Promise<void> {
  // Now and not by the worker, or a stranger could end a link with a mail that is then dropped.
  if (!(await mayMail({ to: email, isUnasked: true }))) return;
  await withTenantTx({ tenantId }, async (tx) => {
    await assertSystemIsOpen(tx);
    const { slug } = await lockTenant(tx, tenantId);
    const ownName = await nameInMail(tx, tenantId);
    const name = ownName ?? "your organisation";
    const send = async (invitee: Invitee) => {
      const { id } = await sendInvitation(
        tx,
        invitee,
        name,
        "You asked to sign up with this address, and it can join this team.",
        { isCounted: true },
      );
      await audit(
        { tenantId, actor: SYSTEM_ACTOR },
        { action: "mail_on_sign_up", resource: "invitations", resourceId: id, payload: { email } },
      );
    };
    const invited = await openInvitationTo(tx, tenantId, email);
    if (invited) return send(invited);

    if (!(await mayJoinByDomain(tx, tenantId, email))) {
      return queueMail(tx, {
        to: email,
        subject: `Your ${BRAND.name} account for ${name}`,
        heading: `You have had an account in ${name}`,
        paragraphs: ["Sign in with it. If it was removed, ask an admin there for an invitation."],
        actions: [
          { label: "Sign in", url: publicUrl(`/sign-in?tenant=${ownName ? slug : tenantId}`) },
        ],
      });
    }
    const { id: roleId, tenantKey: roleTenantKey } = await findRole(tx, "TENANT_USER");
    await send({
      email,
      kind: "DOMAIN",
      roleId,
      roleTenantKey,
      invitedBy: null,
      expiresAt: inDays(1),
    });
  });
}

async function obstacleTo(tenant: TenantRow): Promise<Obstacle | undefined> {
  if (!tenant.allowDomainJoin) return "JOINING_OFF";
  const { used, maxUsers } = await readAsTenant({ tenantId: tenant.id }, (tx) =>
    countSeats(tx, tenant.id),
  );
  return used < maxUsers ? undefined : "NO_SEAT";
}

/** Whether a sign-up was answered with a mailed link. Throws where SIGN_UP refuses the address. */
export async function divertSignUp(
  visitor: Visitor,
  email: string,
  namesOrganisation: boolean,
): Promise<boolean> {
  const [licensed, isClosed] = [await licensedTenantOf(email), isSignUpClosed()];
  if (!isClosed && (!licensed?.allowDomainJoin || namesOrganisation)) return false;
  const obstacle = isClosed && licensed && (await obstacleTo(licensed));
  const tenantId = licensed && !obstacle ? licensed.id : await invitingTenantOf(email);
  if (!tenantId && !licensed) throw errors.refused("SIGN_UP_CLOSED");
  await spend("linksAskedForAddress", `${visitor.network} ${email}`);
  if (tenantId) await mailWayIn(tenantId, email);
  else if (licensed && obstacle) await turnAway(licensed, email, obstacle);
  return true;
}

/** Where sign-up is closed, no address may. */
export const assertMayFound: (email: string) => Promise<void> = () =>
  isSignUpClosed() ? Promise.reject(errors.refused("SIGN_UP_CLOSED")) : Promise.resolve();
