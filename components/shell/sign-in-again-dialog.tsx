"use client";

// It signs in by the same routes as the sign-in page, and so under the same limits. The new session
// takes the old one's place in the cookie.
import { ExternalLink, Fingerprint, Mail } from "lucide-react";
import { useEffect, useEffectEvent, useState } from "react";
import type { BrowserStep } from "@/lib/auth/schemas";
import { callApi, leavePage } from "@/lib/client/api";
import { codeOf } from "@/lib/client/describe-error";
import { offerPasskey } from "@/lib/client/passkey";
import type { Security } from "@/lib/features/account/routes";
import type { Me } from "@/lib/features/users/schemas";
import { errors, HttpError } from "@/lib/http/errors";
import { CodeField } from "../forms/code-field";
import { TextField } from "../forms/fields";
import { Form, SubmitButton } from "../forms/form";
import { Way } from "../forms/way";
import { ButtonLink } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Notice } from "../ui/notice";
import { useAccount } from "./account";

/** Where a sign-in in another tab ends. */
const next = "/sign-in/done";

interface Props {
  isPasskeyDemanded: boolean;
  onEnd: (isSignedIn: boolean) => void;
}

export function SignInAgainDialog({ isPasskeyDemanded, onEnd }: Props) {
  const { owner, home, user, tenant } = useAccount();
  const account = { email: user.email, tenant: tenant?.slug ?? owner };
  const [security, setSecurity] = useState<Security>();
  const [step, setStep] = useState<"choose" | "mailed" | "code">("choose");

  async function finish(): Promise<void> {
    // A passkey or another tab may have signed in a colleague, who must not send this user's form.
    const me = await callApi<Me>("GET", `/api/v2/${owner}/me`);
    return me.user.id === user.id ? onEnd(true) : leavePage(home);
  }
  const follow = async ({ isSignedIn }: BrowserStep) => (isSignedIn ? finish() : setStep("code"));

  const readSecurity = () => callApi<Security>("GET", `/api/v2/${owner}/me/security`);
  const onOpen = useEffectEvent(() => readSecurity().then(setSecurity, () => onEnd(false)));
  const onReturn = useEffectEvent(async () => {
    if (!isPasskeyDemanded && (await readSecurity()).isSignInRecent) await finish();
  });
  useEffect(() => {
    void onOpen();
    const listening = new AbortController();
    for (const type of ["focus", "visibilitychange"])
      window.addEventListener(type, () => void onReturn().catch(() => undefined), listening);
    return () => listening.abort();
  }, []);

  const offerPassword = (values: { password: string }) =>
    callApi<BrowserStep>("POST", "/api/v1/auth/session", { ...account, ...values }).then(
      follow,
      (error: unknown) => {
        const isWrong = codeOf(error) === "invalid credentials";
        throw isWrong ? errors.badField("password", "Is not your password") : error;
      },
    );
  const offerCode = (values: { code: string }) =>
    callApi<BrowserStep>("POST", "/api/v1/auth/continue", { ...account, ...values }).then(
      follow,
      (error: unknown) => {
        // The step before has expired.
        if (error instanceof HttpError && error.body.fields?.token) return setStep("choose");
        throw error;
      },
    );
  const askForLink = () =>
    callApi("POST", "/api/v1/auth/magic-link", { ...account, next }).then(() => setStep("mailed"));

  if (!security) return null;
  // Where a passkey is the second factor, any other way would give a session that opens nothing.
  const isPasskeyOnly =
    security.hasPasskey && security.requiresTwoFactor && !security.hasAuthenticator;
  return (
    <Dialog
      title="Confirm that it is you"
      description={`Sign in again as ${user.email} to go on. What you have typed is kept.`}
      onClose={() => onEnd(false)}
    >
      {step === "code" ? (
        <Form defaults={{ code: "" }} onSubmit={offerCode}>
          <CodeField hint="From your authenticator app, or one of your recovery codes." />
          <SubmitButton size="large" className="w-full">
            Verify
          </SubmitButton>
        </Form>
      ) : (
        <div className="space-y-2">
          {security.hasPassword && !isPasskeyOnly && (
            <Form defaults={{ password: "" }} onSubmit={offerPassword}>
              {/* So that a password manager knows which account it is. */}
              <input hidden readOnly autoComplete="username" value={user.email} />
              <TextField
                name="password"
                label="Your password"
                type="password"
                autoComplete="current-password"
              />
              <SubmitButton size="large" className="w-full">
                Confirm
              </SubmitButton>
            </Form>
          )}
          {security.hasPasskey && (
            <Way onChoose={() => offerPasskey(owner).then(follow)}>
              <Fingerprint /> Use a passkey
            </Way>
          )}
          {step === "mailed" && (
            <Notice tone="accent">
              A link is on its way. Open it in this browser, then come back to this tab.
            </Notice>
          )}
          {/* A link that first proves an address drops the account's other ways in. */}
          {user.emailVerified && !isPasskeyOnly && (
            <Way onChoose={askForLink}>
              <Mail /> Email me a link
            </Way>
          )}
          {!isPasskeyOnly && (
            <ButtonLink
              href={`/sign-in?${new URLSearchParams({ tenant: account.tenant, next })}`}
              target="_blank"
              prefetch={false}
              size="large"
              className="w-full"
            >
              <ExternalLink /> Sign in another way, in a new tab
            </ButtonLink>
          )}
        </div>
      )}
    </Dialog>
  );
}
