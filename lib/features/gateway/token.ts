import { jwtVerify, SignJWT } from "jose";
import { z } from "zod";
import type { Caller } from "@/lib/http/caller";
import { requiredSetting } from "@/lib/settings";

const claimsSchema = z.object({
  sub: z.guid(),
  /** Email, first role, permissions and token version. */
  e: z.string(),
  r: z.string().nullable(),
  p: z.array(z.string()),
  v: z.number(),
  roles: z.array(z.string()).optional(),
  /** The name of a service token. A person has none. */
  svc: z.string().optional(),
  /** The tenant. Staff have none. */
  tid: z.guid().optional(),
  /** The member of staff who is impersonating this user (RFC 8693). */
  act: z.object({ sub: z.guid() }).optional(),
});

export type ServiceClaims = z.output<typeof claimsSchema>;

const key = (): Uint8Array => Buffer.from(requiredSetting("GATEWAY_SECRET"));

export function signServiceToken(caller: Caller, service: string): Promise<string> {
  const claims: ServiceClaims = {
    sub: caller.userId,
    e: caller.user.email,
    r: caller.role,
    p: caller.permissions,
    v: caller.tokenVersion,
    roles: caller.roles,
    svc: caller.isService ? caller.user.name : undefined,
    tid: caller.tenantId ?? undefined,
    act: caller.session?.impersonator ? { sub: caller.session.impersonator.sub } : undefined,
  };
  return new SignJWT(claims)
    .setProtectedHeader({ alg: "HS256", typ: "JWT" })
    .setAudience(service)
    .setIssuedAt()
    .setExpirationTime("60s")
    .sign(key());
}

/** For a service. It throws unless the gateway signed the token, for this service, just now. */
export async function verifyServiceToken(token: string, service: string): Promise<ServiceClaims> {
  const { payload } = await jwtVerify(token, key(), {
    algorithms: ["HS256"],
    audience: service,
    requiredClaims: ["exp"],
  });
  return claimsSchema.parse(payload);
}
