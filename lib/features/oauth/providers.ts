import { customFetch } from "next-auth";
import type { Provider } from "next-auth/providers";
import GitHub from "next-auth/providers/github";
import Google from "next-auth/providers/google";
import { z } from "zod";
import { settings } from "@/lib/settings";
import { acrossDirectories } from "./directories";

export const GOOGLE_ISSUER = "https://accounts.google.com";

export interface OutsideProvider {
  /** In its callback, /api/auth/callback/<id>. */
  id: string;
  name: string;
  issuer: string;
  /** Each gives a profile with OpenID's `sub`, `email`, `email_verified` and `name`. */
  config: Provider;
}

const gitHubUser = z.object({ id: z.number(), login: z.string(), name: z.string().nullish() });
const gitHubEmails = z.array(
  z.object({ email: z.string(), primary: z.boolean(), verified: z.boolean() }),
);

/** GitHub is not OpenID, and next-auth's own reader does not ask whether the address is verified. */
async function readGitHubProfile(api: string, accessToken: string | undefined) {
  const headers = { Authorization: `Bearer ${accessToken}`, "User-Agent": "bulkhead" };
  const get = async (path: string): Promise<unknown> =>
    (await fetch(api + path, { headers, signal: AbortSignal.timeout(10_000) })).json();
  const { id, login, name } = gitHubUser.parse(await get("/user"));
  const primary = gitHubEmails.parse(await get("/user/emails")).find((address) => address.primary);
  return {
    id,
    sub: String(id),
    name: name ?? login,
    email: primary?.email,
    email_verified: primary?.verified,
  };
}

export function configuredProviders(): OutsideProvider[] {
  const given = settings();
  const providers: OutsideProvider[] = [];
  const checks: ("pkce" | "state" | "nonce")[] = ["pkce", "state", "nonce"];

  if (given.AUTH_GOOGLE_ID) {
    const config = Google({
      clientId: given.AUTH_GOOGLE_ID,
      clientSecret: given.AUTH_GOOGLE_SECRET,
      checks,
      authorization: { params: { prompt: "select_account" } },
    });
    providers.push({ id: "google", name: "Google", issuer: GOOGLE_ISSUER, config });
  }
  if (given.AUTH_GITHUB_ID) {
    const baseUrl = given.AUTH_GITHUB_URL && new URL(given.AUTH_GITHUB_URL).origin;
    const api = baseUrl ? `${baseUrl}/api/v3` : "https://api.github.com";
    const config = GitHub({
      clientId: given.AUTH_GITHUB_ID,
      clientSecret: given.AUTH_GITHUB_SECRET,
      checks: ["pkce", "state"],
      enterprise: { baseUrl },
      userinfo: {
        url: `${api}/user`,
        request: ({ tokens }: { tokens: { access_token?: string } }) =>
          readGitHubProfile(api, tokens.access_token),
      },
    });
    providers.push({
      id: "github",
      name: "GitHub",
      issuer: baseUrl ?? "https://github.com",
      config,
    });
  }
  if (given.AUTH_OIDC_ISSUER) {
    const about = { id: "oidc", name: given.AUTH_OIDC_NAME, issuer: given.AUTH_OIDC_ISSUER };
    const client = { clientId: given.AUTH_OIDC_ID, clientSecret: given.AUTH_OIDC_SECRET };
    const reach = { [customFetch]: acrossDirectories(about.issuer) };
    // With `idToken` off, userinfo is read too. Some issuers put the address only there.
    providers.push({
      ...about,
      config: { ...about, ...client, type: "oidc", checks, idToken: false, options: reach },
    });
  }
  return providers;
}
