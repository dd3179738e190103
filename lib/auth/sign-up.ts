import { dayOf } from "../calendar";
import { withUserTx, type UserScope, type Tx } from "../db";
import { withSignInTx } from "../db/privileged";
import { audit } from "../features/audit/record";
import { assertMayFound, divertSignUp } from "../features/invitations/by-sign-up";
import { signUpTrial } from "../features/licenses/terms";
import { provisionTenant, type Provisioned } from "../features/onboarding/provision";
import { assertSystemIsOpen } from "../features/system/lock";
import type { Visitor } from "../http/caller";
import { enqueue } from "../jobs/job";
import { mailAddressProof } from "./address-proof";
import { assertNotOwnName } from "./common-passwords";
import { mailLinksJob } from "./mail-links";
import { hashPassword, storePassword } from "./password";
import type { SignUpInput } from "./schemas";

interface Founder {
  email: string;
  name: string;
  organization?: string | null;
  emailVerifiedAt?: Date;
}

/** A tenant on its trial, with its first admin and whatever credential `equip` gives them. Every way but the staff's comes here. */
export async function foundTenant(
  { organization, ...person }: Founder,
  equip?: (tx: Tx, admin: UserScope) => Promise<unknown>,
): Promise<Provisioned> {
  await assertMayFound(person.email);
  return withSignInTx(async (tx) => {
    await assertSystemIsOpen(tx);
    const made = await provisionTenant(tx, {
      tenant: { name: organization ?? person.name, kind: organization ? "TEAM" : "PERSONAL" },
      license: signUpTrial(dayOf()),
      admin: person,
    });
    const { tenant, user } = made;
    const admin = {
      tenantId: tenant.id,
      userId: user.id,
      actor: { kind: "user", id: user.id, email: user.email },
    } as const;
    await withUserTx(admin, async (tx) => {
      await equip?.(tx, admin);
      await audit(admin, {
        action: "sign_up",
        resource: "tenants",
        resourceId: tenant.id,
        targetUserId: user.id,
        payload: { name: tenant.name, plan: "TRIAL" },
      });
    });
    return made;
  });
}

/** Founds a tenant, unless the address is to join one that exists. */
export async function signUp(
  visitor: Visitor,
  { password, next, ...founder }: SignUpInput,
): Promise<Provisioned | { linkMailed: true }> {
  if (password) assertNotOwnName(password, founder, founder.organization);
  if (await divertSignUp(visitor, founder.email, Boolean(founder.organization)))
    return { linkMailed: true };
  if (!password) {
    // The link proves the address as it signs in.
    return withSignInTx(async (tx) => {
      const made = await foundTenant(founder);
      await enqueue(tx, mailLinksJob, {
        purpose: "magic-link",
        email: founder.email,
        tenant: made.tenant.id,
        next,
      });
      return made;
    });
  }
  const passwordHash = await hashPassword(password);
  return foundTenant(founder, async (tx, admin) => {
    await storePassword(tx, passwordHash);
    await mailAddressProof(admin, founder.email);
  });
}
