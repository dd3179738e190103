import { z } from "zod";
import { codeOf } from "../client/describe-error";
import { acceptInvitation, findInvitation } from "../features/invitations/accept";
import { isSignUpClosed } from "../features/invitations/closed-sign-up";
import { id, noInput, shownAddress } from "../http/fields";
import { OPEN, publicRoute } from "../http/route";
import { toHttpError } from "../http/to-http-error";
import { claimByMail, verifyEmail } from "./address-proof";
import { continueSignIn, pendingChoices, signInBrowser } from "./browser-sign-in";
import { closeSessions } from "./close-sessions";
import { accountsToOffer, heldInCookie } from "./held-accounts";
import { requestLinks } from "./mail-links";
import { spendMailedToken } from "./mailed-tokens";
import {
  acceptInvitationInput,
  browserStep,
  continueInput,
  done,
  heldAccountSchema,
  joined,
  linkInput,
  linkMailed,
  linkRequest,
  pendingChoice,
  setPasswordInput,
  signedUp,
  signInInput,
  signUpInput,
  tokenInput,
} from "./schemas";
import { removeFromCookie } from "./session-cookie";
import { encodeSessionToken, readSessionCredentials } from "./session-token";
import { setPassword } from "./set-password";
import { provePassword, signInWithPassword } from "./sign-in";
import { signUp } from "./sign-up";

export const authRoutes = {
  signUp: publicRoute({
    ...OPEN,
    summary: "Create a tenant with a trial, and its first admin",
    limit: "signUp",
    input: signUpInput,
    output: z.union([signedUp, linkMailed]),
    statusOf: (answer) => ("linkMailed" in answer ? 202 : 201),
    handle: signUp,
  }),
  signUpRules: publicRoute({
    ...OPEN,
    summary: "Whether a sign-up can found a tenant here, or only join one",
    input: noInput,
    output: z.object({ mayFound: z.boolean() }),
    handle: () => ({ mayFound: !isSignUpClosed() }),
  }),
  verify: publicRoute({
    ...OPEN,
    summary: "Prove an address with a mailed token",
    input: tokenInput,
    output: done,
    handle: (_, input) => verifyEmail(input),
  }),
  previewInvitation: publicRoute({
    ...OPEN,
    summary: "What an invitation's token is for, without using it up",
    input: tokenInput,
    output: z.object({ email: shownAddress, tenantName: z.string() }),
    handle: (_, { token }) => findInvitation(token),
  }),
  acceptInvitation: publicRoute({
    ...OPEN,
    summary: "Join a tenant with a mailed token",
    input: acceptInvitationInput,
    output: joined,
    status: 201,
    async handle(visitor, input) {
      const { tenant, user } = await acceptInvitation(input);
      if (input.password) return { tenant, user };
      // The link is spent by now. If the tenant refuses this sign-in, the sign-in page says why.
      const { goTo } = await signInBrowser(
        visitor,
        [{ ...user, userId: user.id }],
        "magic-link",
      ).catch((error: unknown) => ({
        goTo: `/sign-in?${new URLSearchParams({ tenant: tenant.slug, code: codeOf(toHttpError(error)) })}`,
      }));
      return { tenant, user, goTo };
    },
  }),

  forgotPassword: publicRoute({
    ...OPEN,
    summary: "Mail a link that sets a new password. The answer is the same for any address",
    input: linkRequest,
    output: done,
    handle: (visitor, input) => requestLinks(visitor, "set-password", input),
  }),
  setPassword: publicRoute({
    ...OPEN,
    summary: "Set a password with a mailed token, which also proves the address",
    input: setPasswordInput,
    output: z.object({ email: shownAddress, tenant: z.string() }),
    handle: (_, input) => setPassword(input),
  }),
  requestMagicLink: publicRoute({
    ...OPEN,
    summary: "Mail a link that signs in. The answer is the same for any address",
    input: linkRequest,
    output: done,
    handle: (visitor, input) => requestLinks(visitor, "magic-link", input),
  }),
  redeemMagicLink: publicRoute({
    ...OPEN,
    summary: "Sign a browser in with a mailed token",
    input: linkInput,
    output: browserStep,
    async handle(visitor, link) {
      const account = await spendMailedToken(link, "magic-link", async (tx, account) => ({
        ...account,
        tokenVersion: await claimByMail(tx, account),
      }));
      return signInBrowser(visitor, [account], "magic-link");
    },
  }),

  token: publicRoute({
    ...OPEN,
    summary: "Sign in, and get a bearer token",
    input: signInInput,
    output: z.object({ token: z.string() }),
    handle: async (visitor, input) => ({
      token: await encodeSessionToken(await signInWithPassword(visitor, input)),
    }),
  }),
  signIn: publicRoute({
    ...OPEN,
    summary: "Sign a browser in with a password",
    input: signInInput.omit({ code: true }),
    output: browserStep,
    handle: async (visitor, input) =>
      signInBrowser(visitor, await provePassword(visitor, input), "password"),
  }),
  pendingChoices: publicRoute({
    ...OPEN,
    summary: "The accounts that a half-done sign-in has proved",
    input: noInput,
    output: z.array(pendingChoice),
    handle: pendingChoices,
  }),
  continue: publicRoute({
    ...OPEN,
    summary: "Finish a browser's sign-in with a choice of account, and a code if it needs one",
    input: continueInput,
    output: browserStep,
    handle: continueSignIn,
  }),

  // These two are public, so that they work for someone who is locked out of one account.
  heldAccounts: publicRoute({
    ...OPEN,
    summary: "The accounts that this browser is signed in to, the latest first",
    input: noInput,
    output: z.object({ data: z.array(heldAccountSchema), nextCursor: z.null() }),
    handle: async ({ headers }) => ({
      data: await accountsToOffer(await heldInCookie(headers)),
      nextCursor: null,
    }),
  }),
  signOut: publicRoute({
    ...OPEN,
    summary: "End the sessions of this cookie or bearer token: all, or one user's",
    input: z.object({ userId: id.optional() }),
    output: z.void(),
    status: 204,
    async handle({ headers }, { userId }) {
      const isToEnd = ({ sub }: { sub: string }) => sub === (userId ?? sub);
      if (!headers.has("authorization")) return removeFromCookie(headers, isToEnd);
      await closeSessions((await readSessionCredentials(headers)).claims.tenants.filter(isToEnd));
    },
  }),
};
