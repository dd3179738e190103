// What happens when a provider has vouched for someone. An outside account opens only the accounts
// that it was linked to from inside: a matching address links nothing.
import { and, eq } from "drizzle-orm";
import { headers } from "next/headers";
import { withAccountTx } from "@/lib/auth/account-scope";
import { mailAddressProof } from "@/lib/auth/address-proof";
import { signInBrowser } from "@/lib/auth/browser-sign-in";
import { findAccounts, withAddress, withCredential } from "@/lib/auth/find-accounts";
import { heldInCookie } from "@/lib/auth/held-accounts";
import type { ProvedAccount } from "@/lib/auth/proof";
import { foundTenant } from "@/lib/auth/sign-up";
import { codeOf } from "@/lib/client/describe-error";
import type { Visitor } from "@/lib/http/caller";
import { visitorOf } from "@/lib/http/client-address";
import { errors } from "@/lib/http/errors";
import { identify } from "@/lib/http/identify";
import { spend } from "@/lib/http/rate-limit";
import { pathAfterStep, returnPath } from "@/lib/http/return-path";
import { toHttpError } from "@/lib/http/to-http-error";
import { recordCredentialChange } from "../account/notify";
import { divertSignUp } from "../invitations/by-sign-up";
import { STAFF_SEGMENT } from "../tenants/slug";
import { takeIntent, type Intent } from "./intent";
import { readProfile, type Profile } from "./profile";
import { configuredProviders, type OutsideProvider } from "./providers";
import { oauthLinks } from "./table";

function linkOf({ issuer }: OutsideProvider, { subject, email, name }: Profile) {
  return { provider: issuer, subject, email: email ?? name ?? "" };
}

async function link(
  visitor: Visitor,
  provider: OutsideProvider,
  profile: Profile,
  sessionId: string,
): Promise<void> {
  const held = (await heldInCookie(visitor.headers)).find(({ sid }) => sid === sessionId);
  if (!held) throw errors.invalidToken();
  const caller = await identify(visitor.headers, false, held.id ?? STAFF_SEGMENT);
  await withAccountTx(caller, async (tx) => {
    const [row] = await tx
      .insert(oauthLinks)
      .values(linkOf(provider, profile))
      .onConflictDoNothing()
      .returning();
    if (!row) throw errors.refused("OAUTH_ALREADY_LINKED");
    const event = {
      action: "create",
      resource: "oauth-links",
      resourceId: row.id,
      payload: { name: provider.name, email: row.email },
    };
    await recordCredentialChange(tx, caller, event, `${provider.name} was linked to your account`);
  });
}

/** Whoever has an account already signs in another way, and links. */
async function signUp(
  visitor: Visitor,
  provider: OutsideProvider,
  profile: Profile,
  intent: Intent,
): Promise<ProvedAccount> {
  const { email, isVouchedFor } = profile;
  if (!email) throw errors.refused("OAUTH_EMAIL_NOT_VERIFIED");
  // An address that anyone can have typed is not looked up, or the answer would tell who has an account.
  const hasAccount = isVouchedFor
    ? (await findAccounts(withAddress(email))).length > 0
    : intent.hasAccount;
  if (intent.tenant || hasAccount) throw errors.refused("OAUTH_NOT_LINKED");
  await spend("signUp", visitor.network);
  if (await divertSignUp(visitor, email, false)) throw errors.refused("JOIN_LINK_MAILED");
  const name = profile.name ?? email.slice(0, email.indexOf("@"));
  const emailVerifiedAt = isVouchedFor ? new Date() : undefined;
  const { user } = await foundTenant({ email, name, emailVerifiedAt }, async (tx, admin) => {
    await tx.insert(oauthLinks).values(linkOf(provider, profile));
    if (!isVouchedFor) await mailAddressProof(admin, email);
  });
  return { ...user, userId: user.id };
}

async function signIn(
  visitor: Visitor,
  provider: OutsideProvider,
  profile: Profile,
  intent: Intent,
): Promise<string> {
  const isLinked = withCredential(
    oauthLinks,
    and(eq(oauthLinks.provider, provider.issuer), eq(oauthLinks.subject, profile.subject)),
  );
  const linked = await findAccounts(isLinked, intent.tenant);
  const accounts = linked.length > 0 ? linked : [await signUp(visitor, provider, profile, intent)];
  return pathAfterStep(await signInBrowser(visitor, accounts, "oauth"), intent.next);
}

/** Where the browser goes next. A refusal goes there as `code`. */
export async function returnFromProvider(
  providerId: string | undefined,
  rawProfile: unknown,
  idToken?: string,
): Promise<string> {
  const provider = configuredProviders().find(({ id }) => id === providerId);
  if (!provider) return "/sign-in";
  const [visitor, intent] = [visitorOf(await headers()), await takeIntent(provider.id)];
  const back = (intent.linkingSession && returnPath(intent.next)) || "/sign-in";
  try {
    const profile = readProfile(provider.issuer, rawProfile, idToken);
    if (!intent.linkingSession) return await signIn(visitor, provider, profile, intent);
    await link(visitor, provider, profile, intent.linkingSession);
    return back;
  } catch (error) {
    return `${back}?${new URLSearchParams({ code: codeOf(toHttpError(error)) })}`;
  }
}
