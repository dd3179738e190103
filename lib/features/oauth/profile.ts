// Who a provider says that someone is, and whether its word proves their address.
import { decodeJwt } from "jose";
import { z } from "zod";
import { email, line } from "@/lib/http/fields";
import { domainOf } from "../tenants/email-domain";
import { DIRECTORY_CLAIM, subjectIn } from "./directories";
import { GOOGLE_ISSUER } from "./providers";

const ifValid = <Schema extends z.ZodType>(schema: Schema) => schema.optional().catch(undefined);
// Some issuers send it as a string.
const yes = ifValid(z.literal([true, "true", "1"]));

const claimsSchema = z.object({
  sub: z.string().min(1).max(255),
  name: ifValid(line()),
  email: ifValid(email),
  email_verified: yes,
  preferred_username: ifValid(email),
  /** From Google: the Workspace that holds the account. */
  hd: ifValid(z.string()),
  /** From Microsoft Entra: the account's directory has proved that it owns the address's domain. */
  xms_edov: yes,
  [DIRECTORY_CLAIM]: ifValid(z.string()),
});

type Claims = z.output<typeof claimsSchema>;

export interface Profile {
  subject: string;
  name?: string;
  email?: string;
  isVouchedFor: boolean;
}

const GMAIL = ["gmail.com", "googlemail.com"];

/** `idToken` is one that next-auth has checked. `userinfo` is what it read beside it. */
export function readProfile(issuer: string, userinfo: unknown, idToken?: string): Profile {
  const listed = claimsSchema.parse(userinfo);
  const sources = idToken ? [listed, claimsSchema.parse(decodeJwt(idToken))] : [listed];
  const first = <Name extends keyof Claims>(name: Name) =>
    sources.find((claims) => claims[name])?.[name];
  const directory = first(DIRECTORY_CLAIM);

  function isVouchedFor({ email, email_verified, xms_edov, hd }: Claims): boolean {
    if (!email) return false;
    // Anyone can own a directory, and have it claim what Microsoft does not keep for itself.
    if (xms_edov || directory) return Boolean(xms_edov);
    // Google checks another host's address once, and it may have changed hands since.
    const isHost = !issuer.startsWith(GOOGLE_ISSUER) || hd || GMAIL.includes(domainOf(email));
    return Boolean(email_verified && isHost);
  }
  const vouched = sources.find(isVouchedFor);
  return {
    subject: subjectIn(directory, listed.sub),
    name: first("name"),
    email: vouched?.email ?? first("email") ?? first("preferred_username"),
    isVouchedFor: Boolean(vouched),
  };
}
