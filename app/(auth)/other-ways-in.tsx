"use client";

import { Fingerprint } from "lucide-react";
import { Way } from "@/components/forms/way";
import { callApi, leavePage } from "@/lib/client/api";
import { offerPasskey } from "@/lib/client/passkey";
import type { ProviderChoice } from "@/lib/features/oauth/routes";
import { pathAfterStep } from "@/lib/http/return-path";

interface OtherWaysInProps {
  providers: ProviderChoice[];
  /** On the page for signing in, not up. */
  hasAccount?: boolean;
  next?: string;
  tenant?: string;
}

export function OtherWaysIn({ providers, hasAccount, next, tenant }: OtherWaysInProps) {
  async function signInWithPasskey(): Promise<never> {
    return leavePage(pathAfterStep(await offerPasskey(tenant), next));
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
