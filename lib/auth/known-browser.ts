// A browser keeps a signed mark for each account that it has signed in to, also after signing out.
// A mark opens nothing. It only sets that browser's wrong passwords apart from strangers'.
import { cookies } from "next/headers";
import { acceptedDigests, isSameSecret, keyedDigest } from "../secrets";
import { cookieOptions, fullName } from "./cookies";
import { readCookieClaims } from "./session-token";

const COOKIE = "known-browser";
const MOST_MARKS = 20;
/** The longest that browsers keep a cookie. */
const SECONDS = 400 * 24 * 60 * 60;

/** Short, to leave the headers' room to the session. It cannot be tested but by signing in. */
const asMark = (digest: Buffer): string => digest.toString("base64url", 0, 6);

function marksIn(headers: Headers): string[] {
  const pattern = new RegExp(`(?:^|; *)${fullName(COOKIE)}=([\\w.-]+)`);
  return pattern.exec(headers.get("cookie") ?? "")?.[1]?.split(".", MOST_MARKS) ?? [];
}

export async function rememberBrowser(headers: Headers, userId: string): Promise<void> {
  const marks = new Set([asMark(keyedDigest(COOKIE, userId)), ...marksIn(headers)]);
  const value = [...marks].slice(0, MOST_MARKS).join(".");
  // tenancy-exception shared-state: a mark names nobody, and opens nothing.
  (await cookies()).set(fullName(COOKIE), value, cookieOptions(SECONDS));
}

/** Gives a test of whether this browser has signed in as a user. A session, live or not, shows it too. */
export async function knownUsersOf(headers: Headers): Promise<(userId: string) => boolean> {
  const [marks, claims] = [marksIn(headers), await readCookieClaims(headers)];
  const isMarked = (digest: Buffer) => marks.some((mark) => isSameSecret(mark, asMark(digest)));
  return (userId) =>
    claims?.tenants.some(({ sub }) => sub === userId) ||
    acceptedDigests(COOKIE, userId).some(isMarked);
}
