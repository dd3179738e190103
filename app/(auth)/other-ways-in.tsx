"use client";

import {
  startAuthentication,
  type PublicKeyCredentialRequestOptionsJSON,
} from "@simplewebauthn/browser";
import { Fingerprint } from "lucide-react";
import type { ReactNode } from "react";
import { Form, SubmitButton } from "@/components/forms/form";
import { callApi, leavePage } from "@/lib/client/api";
import { explainPasskeyError } from "@/lib/client/describe-error";
import type { ProviderChoice } from "@/lib/features/oauth/routes";
import { followStep } from "./follow-step";

interface OtherWaysInProps {
  providers: ProviderChoice[];
  /** On the page for signing in, not up. */
  hasAccount?: boolean;
  next?: string;
  tenant?: string;
}

function Way({ onChoose, children }: { onChoose: () => Promise<unknown>; children: ReactNode }) {
  return (
    <Form defaults={{}} onSubmit={onChoose}>
      <SubmitButton variant="secondary" size="large" className="w-full">
        {children}
      </SubmitButton>
    </Form>
  );
}

export function OtherWaysIn({ providers, hasAccount, next, tenant }: OtherWaysInProps) {
  async function signInWithPasskey(): Promise<never> {
    const optionsJSON = await callApi<PublicKeyCredentialRequestOptionsJSON>(
      "POST",
      "/api/v1/auth/passkey",
    );
    const credential = await startAuthentication({ optionsJSON }).catch(explainPasskeyError);
    return followStep("PUT", "passkey", { credential, tenant }, next).catch(explainPasskeyError);
  }
  async function signInThrough(provider: string): Promise<never> {
    const intent = { provider, tenant, next, hasAccount };
    return leavePage((await callApi<{ url: string }>("POST", "/api/v1/auth/oauth", intent)).url);
  }

  if (!hasAccount && providers.length === 0) return null;
  return (
    <div className="mt-5 space-y-2">
      <p className="mb-4 flex items-center gap-3 text-[13px] text-muted before:h-px before:flex-1 before:bg-line after:h-px after:flex-1 after:bg-line">
        or
      </p>
      {hasAccount && (
        <Way onChoose={signInWithPasskey}>
          <Fingerprint /> Use a passkey
        </Way>
      )}
      {providers.map(({ id, name }) => (
        <Way key={id} onChoose={() => signInThrough(id)}>
          Continue with {name}
        </Way>
      ))}
    </div>
  );
}
