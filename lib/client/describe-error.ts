import { errors, HttpError } from "../http/errors";

const SENTENCES: Record<string, string> = {
  "auth required": "You are signed out. Sign in again to go on.",
  "invalid token": "Your session has ended. Sign in again to go on.",
  "invalid credentials": "That email and password do not match an account.",
  "insufficient role": "Your role does not allow this. An admin can change that.",
  "not found": "This no longer exists.",
  "too many requests": "Too many attempts. Wait a few minutes, then try again.",
  "system locked": "The service is closed for maintenance. Try again shortly.",
  "database unavailable": "The service cannot reach its database. Try again in a moment.",
  "server busy": "The service is very busy. Try again in a moment.",
  internal: "Something went wrong on our side. Try again.",
  TENANT_DELETED: "This organisation has been deleted. Until it is erased, it can be restored.",
  TENANT_RESTORED: "Your organisation is back. Sign in to go on.",
  ACCOUNT_DELETED: "Your account has been deleted. We have mailed you what happens next.",
  TENANT_SUSPENDED: "This organisation is suspended. Contact support to restore it.",
  TENANT_INACTIVE: "This organisation has been deactivated. Contact support to restore it.",
  USER_LOCKED: "This account is locked. Contact support to unlock it.",
  USER_INACTIVE: "This account has been deactivated. Your admin can reactivate it.",
  EMAIL_NOT_VERIFIED: "Confirm your address first, with the link that we mailed to it.",
  LICENSE_USER_LIMIT_REACHED:
    "Every seat on the organisation's plan is taken. An admin can free one, or ask for more.",
  SIGN_UP_CLOSED:
    "Sign-up is open only to licensed organisations. Use your work address, or ask for an invitation.",
  JOINING_OFF:
    "Your organisation takes new members by invitation only. Ask one of its admins: we have mailed you who they are.",
  NO_SEAT:
    "Your organisation has no seat left. Ask one of its admins: we have mailed you who they are.",
  IMPERSONATION_READ_ONLY: "This impersonation is read-only.",
  IMPERSONATION_CANNOT_PAY: "An impersonation cannot pay, or open the billing portal.",
  IMPERSONATION_CANNOT_SHORTEN_LOG:
    "An impersonation cannot shorten how long the audit log is kept.",
  IMPERSONATION_CANNOT_CHANGE_ACCOUNT:
    "An impersonation cannot change how anyone signs in, or give anyone more access.",
  JOIN_LINK_MAILED: "Your team is here already. We have mailed you a link with which to join it.",
  TWO_FACTOR_REQUIRED: "You need two-factor authentication here. Set it up in your account first.",
  PASSKEY_REQUIRED: "Your passkey is your second factor here. Sign in with it to go on.",
  RECENT_SIGN_IN_REQUIRED: "This needs a sign-in from the last hour.",
  OAUTH_NOT_LINKED:
    "That account is not linked to one here. Sign in another way and link it under Security, or sign up.",
  OAUTH_ALREADY_LINKED:
    "That account is linked already, to you or to someone else in this organisation.",
  OAUTH_EMAIL_NOT_VERIFIED:
    "That provider gave no email address. Sign up with yours, then link the provider under Security.",
  SIGN_IN_EXPIRED: "That sign-in took too long. Start again.",
  OAUTH_FAILED: "The provider did not sign you in. Try again.",
  "provider unavailable": "That provider cannot be reached. Try again, or use another way in.",
  NOT_SUBSCRIBED: "Your organisation's plan does not include this.",
  TRIAL_EXPIRED: "Your organisation's trial has ended. An admin can choose a plan.",
  SUBSCRIPTION_EXPIRED: "Your organisation's subscription has ended. An admin can renew it.",
};

/** The sentence for one of the error table's codes, if it is one. */
export function describeCode(code: unknown): string | undefined {
  return typeof code === "string" && Object.hasOwn(SENTENCES, code) ? SENTENCES[code] : undefined;
}

function sentence(text: string): string {
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}${/[.!?]$/.test(text) ? "" : "."}`;
}

/** The most telling code of a refusal. */
export function codeOf(error: unknown): string {
  if (!(error instanceof HttpError)) return "";
  return typeof error.body.reason === "string" ? error.body.reason : error.body.error;
}

/** Throws what a browser's WebAuthn call, or the sign-in after it, threw, in words for people. */
export function explainPasskeyError(error: unknown): never {
  if (codeOf(error) === "invalid credentials")
    throw errors.badInput("That passkey opens no account here");
  if (error instanceof HttpError) throw error;
  const isKnown = error instanceof Error && error.name === "InvalidStateError";
  throw errors.badInput(
    isKnown
      ? "This device has a passkey for this account already"
      : "No passkey was given. It was cancelled, or this browser has none",
  );
}

export function describeError(error: unknown): string {
  if (!(error instanceof HttpError)) return "The server cannot be reached. Check your connection.";
  const { message } = error.body;
  return typeof message === "string"
    ? message
    : (describeCode(codeOf(error)) ?? sentence(error.message));
}
