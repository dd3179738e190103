import { z } from "zod";
import {
  clearable,
  email,
  id,
  line,
  newPassword,
  password,
  shownAddress,
  text,
} from "../http/fields";

/** An id or slug, or "sys" for staff. It narrows a credential to its account in that tenant. */
export const tenantName = clearable(text(64));
/** From an authenticator app, or a recovery code. */
export const code = text(64);

export const signUpInput = z.object({
  email,
  /** Without one, a link to sign in is mailed. */
  password: newPassword.optional(),
  name: line(),
  organization: clearable(line()),
  /** Where that link leads. */
  next: clearable(text(500)),
});
export const signInInput = z.object({ email, password, tenant: tenantName, code: clearable(code) });
export const continueInput = z.object({
  tenant: text(64).min(1, "Required"),
  code: clearable(code),
});

export const linkRequest = z.object({ email, tenant: tenantName, next: clearable(text(500)) });
export const tokenInput = z.object({ token: text(200).min(1, "Required") });
export const linkInput = tokenInput.extend({ tenant: tenantName });
export const setPasswordInput = linkInput.extend({ password: newPassword });
export const acceptInvitationInput = tokenInput.extend({
  password: newPassword.optional(),
  name: line(),
});

/** For a handler that returns nothing, where the contract has a 200. */
export const done = z.void().transform(() => ({ ok: true }));

export const signedUp = z.object({
  tenant: z.object({ id, slug: z.string() }),
  user: z.object({ id, email: shownAddress }),
});

/** Someone who joins with no password is signed in at once, and `goTo` is their home. */
export const joined = signedUp.extend({ goTo: z.string().optional() });

/** The answer to a sign-up that goes on by a mailed link, into a tenant that exists. */
export const linkMailed = z.object({ linkMailed: z.literal(true) });

/** `goTo` is the account's home, or the page that asks for a choice or a code. */
export const browserStep = z.object({ isSignedIn: z.boolean(), goTo: z.string() });

export const pendingChoice = z.object({
  slug: z.string(),
  name: z.string(),
  email: shownAddress,
  needsCode: z.boolean(),
});

export const heldAccountSchema = z.object({
  user: z.object({ id, name: z.string(), email: shownAddress }),
  tenant: z.object({ id, slug: z.string(), name: z.string() }).nullable(),
});

export type SignUpInput = z.output<typeof signUpInput>;
export type SignInInput = z.output<typeof signInInput>;
export type SignedUp = z.output<typeof signedUp>;
export type BrowserStep = z.output<typeof browserStep>;
export type PendingChoice = z.output<typeof pendingChoice>;
export type HeldAccountView = z.output<typeof heldAccountSchema>;
export type Joined = z.output<typeof joined>;
