// From a provider and a subject as the old application knew them, to the key that a sign-in looks for.
import { decodeJwt } from "jose";
import { z } from "zod";
import { subjectIn } from "@/lib/features/oauth/directories";
import { configuredProviders } from "@/lib/features/oauth/providers";
import { settings, SetupError } from "@/lib/settings";

const SETTINGS = new Map([
  ["google", "AUTH_GOOGLE_ID"],
  ["github", "AUTH_GITHUB_ID"],
  ["oidc", "AUTH_OIDC_ISSUER"],
]);

/** The old application's names, each with the provider that it is here. */
export type Providers = Map<string, string>;

/** Takes pairs such as `okta=oidc`. */
export function chooseProviders(pairs: string[]): Providers {
  const ids = [...SETTINGS.keys()];
  const renamed = pairs.map((pair) => {
    const [, name, id = ""] = /^(.+)=(.+)$/.exec(pair) ?? [];
    if (name && SETTINGS.has(id)) return [name, id] as const;
    throw new SetupError(
      `--provider ${pair} must be the old name, =, and one of: ${ids.join(", ")}.`,
    );
  });
  return new Map([...ids.map((id) => [id, id] as const), ...renamed]);
}

export type Key = { issuer: string; subject: string } | { problem: string };

const claimsSchema = z.object({
  iss: z.url(),
  sub: z.string().min(1).max(255),
  aud: z.union([z.string(), z.array(z.string())]),
  /** From Microsoft Entra: the directory. */
  tid: z.string().optional(),
});

/** The old application has checked the token. It has long expired, and is read only for whom it names. */
function claimsOf(idToken: string | null | undefined) {
  try {
    return claimsSchema.parse(decodeJwt(idToken ?? ""));
  } catch {
    return undefined;
  }
}

const ACROSS_DIRECTORIES = /\/(common|organizations|consumers)\/v2\.0\/?$/;
const ONE_DIRECTORY = /\/[0-9a-f-]{36}\b/i;

function keyFromToken(issuer: string, { iss, sub, aud, tid }: z.output<typeof claimsSchema>): Key {
  const [from, here] = [new URL(iss), new URL(issuer)];
  const isOwn = from.href.replace(/\/$/, "") === here.href.replace(/\/$/, "");
  const isShared = tid && from.origin === here.origin && !ONE_DIRECTORY.test(here.pathname);
  if (!isOwn && !isShared)
    return { problem: `it is from ${iss}, and AUTH_OIDC_ISSUER is ${issuer}` };
  if (tid && ![aud].flat().includes(settings().AUTH_OIDC_ID ?? ""))
    return {
      problem: "Entra gives each app its own subjects, and AUTH_OIDC_ID is not the old app's",
    };
  return { issuer, subject: subjectIn(isOwn ? undefined : tid, sub) };
}

export function keyOf(
  providers: Providers,
  old: { provider: string; subject?: string | null; id_token?: string | null },
): Key {
  const id = providers.get(old.provider);
  if (!id) {
    return {
      problem: `there is no such provider here. If it is your OpenID issuer, add --provider ${old.provider}=oidc`,
    };
  }
  const issuer = configuredProviders().find((known) => known.id === id)?.issuer;
  if (!issuer) return { problem: `${SETTINGS.get(id)} is not set` };
  const claims = id === "oidc" && claimsOf(old.id_token);
  if (claims) return keyFromToken(issuer, claims);
  if (ACROSS_DIRECTORIES.test(issuer))
    return { problem: "it has no ID token, which would name its Entra directory" };
  return old.subject ? { issuer, subject: old.subject } : { problem: "it has no subject" };
}
