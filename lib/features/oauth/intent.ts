// Why a browser was sent to a provider. It waits in a cookie until the browser is back.
import { z } from "zod";
import { readFlowCookie, writeFlowCookie } from "@/lib/auth/cookies";
import { nextAuth } from "@/lib/auth/next-auth";
import { errors } from "@/lib/http/errors";
import { log } from "@/lib/log";
import { decrypt, encrypt } from "@/lib/secrets";
import { configuredProviders } from "./providers";

const intentSchema = z.object({
  provider: z.string(),
  tenant: z.string().nullish(),
  next: z.string().nullish(),
  /** They came to sign in, not to sign up. */
  hasAccount: z.boolean().optional(),
  /** The session that asked to link. Without one, this is a sign-in. */
  linkingSession: z.string().optional(),
});

export type Intent = z.output<typeof intentSchema>;

/** The provider's page for the browser to go to. next-auth sets the state, nonce and PKCE cookies. */
export async function leaveForProvider(intent: Intent): Promise<{ url: string }> {
  if (!configuredProviders().some(({ id }) => id === intent.provider))
    throw errors.badField("provider", "Is not set up here");
  await writeFlowCookie("oauth-intent", encrypt("oauth intent", JSON.stringify(intent)));
  const url: unknown = await nextAuth
    .signIn(intent.provider, { redirect: false, redirectTo: "/" })
    .catch((error: unknown) => log().warn({ error }, "the provider failed"));
  // When the issuer cannot be reached, next-auth answers with its own error page.
  if (typeof url !== "string" || !new URL(url).searchParams.has("client_id"))
    throw errors.providerAway();
  return { url };
}

export async function takeIntent(provider: string): Promise<Intent> {
  const stored = decrypt("oauth intent", await readFlowCookie("oauth-intent"));
  await writeFlowCookie("oauth-intent", "");
  const intent = stored ? intentSchema.parse(JSON.parse(stored)) : undefined;
  return intent?.provider === provider ? intent : { provider };
}
