import { cookies } from "next/headers";
import { usesSecureCookies } from "./session-token";

/** The cookies that carry a sign-in from one request to the next. */
type FlowCookie = "sign-in-step" | "oauth-intent";

export const FLOW_MINUTES = 10;

// With __Host-, a sibling subdomain cannot plant one.
export const fullName = (name: string): string => `${usesSecureCookies() ? "__Host-" : ""}${name}`;

export function cookieOptions(maxAge: number) {
  return {
    httpOnly: true,
    sameSite: "lax",
    secure: usesSecureCookies(),
    path: "/",
    maxAge,
  } as const;
}

export async function readFlowCookie(name: FlowCookie): Promise<string> {
  return (await cookies()).get(fullName(name))?.value ?? "";
}

/** An empty value removes it. */
export async function writeFlowCookie(name: FlowCookie, value: string): Promise<void> {
  (await cookies()).set(fullName(name), value, cookieOptions(value ? FLOW_MINUTES * 60 : 0));
}
