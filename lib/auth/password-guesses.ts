// Every password that is offered is checked here, and counts against each account that it does not open.
// It is counted first and refunded on success, so that parallel guesses cannot outrun a limit.
import { setTimeout } from "node:timers/promises";
import type { Caller, Visitor } from "../http/caller";
import { errors } from "../http/errors";
import { refundAll, spend, spendChains, type Use } from "../http/rate-limit";
import { recordFailedSignIn } from "./failed-sign-in";
import { findAccounts, withAddress, type FoundAccount } from "./find-accounts";
import { knownUsersOf } from "./known-browser";
import { imitateCheck, passwordMatches } from "./password";
import { sessionOf } from "./recent-sign-in";
import type { SignInInput } from "./schemas";

/** Longer than recording a failure takes, which would else show that the address has an account. */
const REFUSAL_MS = 50;

/** What a guess is aimed at, and the limits that it counts against. */
interface Target {
  account?: FoundAccount & { passwordHash: string };
  uses: Use[];
}

/** Browsers that have signed in before are counted apart, so that strangers cannot shut them out. */
function ceilingOf(subject: string, isKnown: boolean): Use {
  return ["failedSignInsFromAnywhere", `${subject} ${isKnown}`];
}

/** By the hash, so that a new password, which no guess so far was aimed at, starts anew. */
const subjectOf = (userId: string, hash: string): string => `${userId} ${hash}`;

/** The address comes first. With it, one that has no account meets the same limits as one that has. */
async function targetsOf(visitor: Visitor, { email, tenant }: SignInInput): Promise<Target[]> {
  const accounts = await findAccounts(withAddress(email), tenant);
  const knows = await knownUsersOf(visitor.headers);
  // The client's limit first, so that what it refuses does not count towards the ceiling.
  const usesOf = (subject: string, isKnown: boolean): Use[] => [
    ["failedSignInsOfAccount", `${visitor.network} ${subject} ${isKnown}`],
    ceilingOf(subject, isKnown),
  ];
  const ofAccounts = accounts.flatMap(({ passwordHash, ...account }) =>
    passwordHash
      ? {
          account: { ...account, passwordHash },
          uses: usesOf(subjectOf(account.userId, passwordHash), knows(account.userId)),
        }
      : [],
  );
  const isAnyKnown = accounts.some(({ userId }) => knows(userId));
  return [{ uses: usesOf(email, isAnyKnown) }, ...ofAccounts];
}

/**
 * The accounts of an address that a password opens. There is at least one, or this throws. An account
 * past its limit is left out, and so keeps nobody from the address's others.
 */
export async function accountsOpenedBy(
  visitor: Visitor,
  input: SignInInput,
): Promise<FoundAccount[]> {
  const ofClient: Use = ["failedSignInsOfClient", visitor.network];
  await spend(...ofClient);
  const targets = await targetsOf(visitor, input);
  const refusals = await spendChains(targets.map(({ uses }) => uses));
  const counted = targets.filter((_, index) => !refusals[index]);
  const tried = counted.flatMap(({ account }) => account ?? []);

  const matches = await Promise.all([
    ...tried.map(({ passwordHash }) => passwordMatches(passwordHash, input.password)),
    // An unknown address takes as long to refuse as a wrong password.
    tried.length === 0 && counted.length > 0 && imitateCheck(input.password),
  ]).catch(async (error: unknown) => {
    // An attempt that a busy server never checked must not bring its owner nearer to a limit.
    await refundAll([ofClient, ...counted.flatMap(({ uses }) => uses)]);
    throw error;
  });
  const opened = tried.filter((_, index) => matches[index]);
  const missed = tried.filter((_, index) => !matches[index]);

  if (opened.length > 0) {
    const isNoGuess = missed.length === 0;
    const cleared = counted.filter(({ account }) =>
      account ? opened.includes(account) : isNoGuess,
    );
    await refundAll([...(isNoGuess ? [ofClient] : []), ...cleared.flatMap(({ uses }) => uses)]);
  }
  // Whoever opens a proved account reads the mailbox, and only has other passwords elsewhere.
  if (opened.some(({ provedAt }) => provedAt)) return opened;

  const wrong = errors.invalidCredentials();
  const pause = opened.length === 0 && setTimeout(REFUSAL_MS);
  for (const account of missed) await recordFailedSignIn(account, "password", wrong);
  if (opened.length > 0) return opened;
  await pause;
  throw refusals.find(Boolean) ?? wrong;
}

/** For someone who is signed in. One stolen session cannot use up the owner's tries. */
export async function isOwnPassword(
  caller: Caller,
  storedHash: string,
  password: string,
): Promise<boolean> {
  const uses: Use[] = [
    ["failedChecksOfAccount", `password ${sessionOf(caller).id}`],
    ceilingOf(subjectOf(caller.userId, storedHash), true),
  ];
  const [refusal] = await spendChains([uses]);
  if (refusal) throw refusal;
  let isWrong = false;
  try {
    isWrong = !(await passwordMatches(storedHash, password));
  } finally {
    // Only a wrong password counts, and not one that a busy server never checked.
    if (!isWrong) await refundAll(uses);
  }
  return !isWrong;
}
