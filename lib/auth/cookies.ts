import { cookies } from "next/headers";
import { usesSecureCookies } from "./session-token";

/** The cookies that carry a sign-in from one request to the next. */
type FlowCookie = "sign-in-step" | "oauth-intent";

export const FLOW_MINUTES = 10;

// With __Host-, a sibling subdomain cannot plant one.
export const fullName = (name: string): string => `${usesSecureCookies() ? "__Host-" : ""}${name}`;

export async function writeOwnCookie(name: string, value: string, seconds: number): Promise<void> {
  (await cookies()).set(fullName(name), value, {
    httpOnly: true,
    sameSite: "lax",
    secure: usesSecureCookies(),
    path: "/",
    maxAge: seconds,
  });
}

export async function readFlowCookie(name: FlowCookie): Promise<string> {
  return (await cookies()).get(fullName(name))?.value ?? "";
}

/** An empty value removes it. */
export function writeFlowCookie(name: FlowCookie, value: string): Promise<void> {
  return writeOwnCookie(name, value, value ? FLOW_MINUTES * 60 : 0);
}
