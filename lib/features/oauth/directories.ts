// Microsoft Entra's /common, /organizations and /consumers stand for directories that each have an issuer
// of their own. next-auth wants one issuer, so this checks a token's real one and hands on the configured one.
import { decodeJwt } from "jose";
import { z } from "zod";

/** A subject is unique only within its directory, so the token goes on with that. */
export const DIRECTORY_CLAIM = "bulkhead:directory";

/** The subject of a link. There is a `directory` only under an issuer that stands for several. */
export function subjectIn(directory: string | undefined, sub: string): string {
  return directory ? `${directory} ${sub}` : sub;
}

const metadataSchema = z.looseObject({ issuer: z.url(), token_endpoint: z.string() });
const tokensSchema = z.looseObject({ id_token: z.string() });

async function parsed<Shape>(schema: z.ZodType<Shape>, response: Response) {
  const body: unknown = await response
    .clone()
    .json()
    .catch(() => undefined);
  return response.ok ? schema.safeParse(body).data : undefined;
}

/** next-auth reads no signature, since the token comes straight from the issuer. */
function reissue(idToken: string, published: string, issuer: string): string {
  const { iss, tid, ...claims } = decodeJwt(idToken);
  if (typeof tid !== "string" || iss !== published.replace("{tenantid}", () => tid))
    throw new Error(`The ID token is from ${iss}, which is not ${published}.`);
  const payload = JSON.stringify({ ...claims, iss: issuer, [DIRECTORY_CLAIM]: tid });
  return `${idToken.split(".")[0]}.${Buffer.from(payload).toString("base64url")}.`;
}

/** The `fetch` of one request's talk with `issuer`. It changes nothing for an issuer that goes by its own name. */
export function acrossDirectories(issuer: string): typeof fetch {
  const configured = new URL(issuer);
  let published: z.output<typeof metadataSchema> | undefined;
  return async (url, init) => {
    const response = await fetch(url, { ...init, signal: AbortSignal.timeout(10_000) });
    const asked = url instanceof Request ? url.url : url.toString();
    if (asked === published?.token_endpoint) {
      const tokens = await parsed(tokensSchema, response);
      if (!tokens) return response;
      const id_token = reissue(tokens.id_token, published.issuer, issuer);
      return Response.json({ ...tokens, id_token });
    }
    if (!asked.endsWith("/.well-known/openid-configuration")) return response;
    const metadata = await parsed(metadataSchema, response);
    const named = new URL(metadata?.issuer ?? issuer);
    if (named.href === configured.href || named.origin !== configured.origin) return response;
    published = metadata;
    return Response.json({ ...metadata, issuer });
  };
}
