import NextAuth, { CredentialsSignin, type NextAuthConfig, type User } from "next-auth";
import Credentials from "next-auth/providers/credentials";
import { configuredProviders } from "../features/oauth/providers";
import { visitorOf } from "../http/client-address";
import { errors } from "../http/errors";
import { parseInput } from "../http/input";
import { toHttpError } from "../http/to-http-error";
import { log } from "../log";
import { authSecrets } from "../secrets";
import { closeSessions } from "./close-sessions";
import { claimsAdding, claimsHolding } from "./held-accounts";
import { signInInput } from "./schemas";
import {
  decodeSessionToken,
  parseClaims,
  SESSION_SECONDS,
  usesSecureCookies,
  type SessionClaims,
} from "./session-token";
import { signInWithPassword } from "./sign-in";

/** next-auth lets only its own errors pass. This one carries the error table's code. */
class Refusal extends CredentialsSignin {
  constructor(error: unknown) {
    super();
    this.code = toHttpError(error).body.error;
  }
}

function credentialsProvider(
  id: string,
  prove: (
    credentials: Record<string, unknown>,
    headers: Headers,
  ) => Promise<SessionClaims | undefined>,
) {
  return Credentials({
    id,
    async authorize(credentials, { headers }): Promise<User & { claims: SessionClaims }> {
      try {
        const claims = await prove(credentials, headers);
        if (!claims) throw errors.invalidToken();
        return { id: claims.sub, claims };
      } catch (error) {
        throw new Refusal(error);
      }
    },
  });
}

const providers = [
  credentialsProvider("credentials", async (credentials, headers) =>
    claimsAdding(
      headers,
      await signInWithPassword(visitorOf(headers), parseInput(signInInput, credentials), "browser"),
    ),
  ),
  // How passkeys, links and the rest reach the cookie. It grants nothing that its token lacks.
  credentialsProvider("session", ({ token }) => decodeSessionToken(String(token))),
];

const config = (): NextAuthConfig => ({
  secret: authSecrets(),
  trustHost: true,
  useSecureCookies: usesSecureCookies(),
  session: { strategy: "jwt", maxAge: SESSION_SECONDS },
  pages: { signIn: "/sign-in", error: "/sign-in" },
  providers: [...providers, ...configuredProviders().map(({ config }) => config)],
  callbacks: {
    // Always a redirect for OAuth, so that next-auth never makes a session of its own from a profile.
    async signIn({ account, profile }) {
      if (account?.type === "credentials") return true;
      // Loaded here because it writes the cookie, and so imports this file.
      const { returnFromProvider } = await import("../features/oauth/return");
      return returnFromProvider(account?.provider, profile, account?.id_token);
    },
    // A revoked token is no session to next-auth's own endpoints either.
    jwt: async ({ token, user }) =>
      user && "claims" in user
        ? (user.claims as SessionClaims)
        : ((await claimsHolding(parseClaims(token)?.tenants ?? [])) ?? null),
    session: ({ session, token }) => {
      const { sub, tenant_id, roles, permissions } = token;
      return { expires: session.expires, user: { id: sub }, tenant_id, roles, permissions };
    },
  },
  events: {
    signOut: (message) =>
      closeSessions(("token" in message && parseClaims(message.token)?.tenants) || []),
  },
  logger: {
    error: (error) => {
      if (!(error instanceof CredentialsSignin)) log().warn({ error }, "next-auth refused");
    },
  },
});

export const nextAuth = NextAuth(config);
