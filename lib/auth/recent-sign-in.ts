import type { Caller } from "../http/caller";
import { errors } from "../http/errors";

const RECENT_MS = 60 * 60_000;

/** For what an access token may never do, whatever its scopes. */
export function sessionOf({ session }: Caller): NonNullable<Caller["session"]> {
  if (!session) throw errors.insufficientRole();
  return session;
}

export function isSignInRecent({ session }: Caller): boolean {
  return session !== null && Date.now() - session.createdAt.getTime() <= RECENT_MS;
}

/** So that an old session, stolen or left open, cannot be turned into a lasting way in. */
export function assertRecentSignIn(caller: Caller): void {
  sessionOf(caller);
  if (!isSignInRecent(caller)) throw errors.refused("RECENT_SIGN_IN_REQUIRED");
}

/** What a route's `isSensitive` does, for an operation that is so only at times. Programs pass. */
export function assertRecentInBrowser(caller: Caller): void {
  if (caller.isBrowser) assertRecentSignIn(caller);
}
