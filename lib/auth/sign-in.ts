import { domainOf } from "../features/tenants/email-domain";
import type { Visitor } from "../http/caller";
import { errors } from "../http/errors";
import { asChoice, worthOffering, type FoundAccount } from "./find-accounts";
import { openSession, type Holder } from "./open-session";
import { accountsOpenedBy } from "./password-guesses";
import { withCurrentHash } from "./rehash";
import type { SignInInput } from "./schemas";
import type { SessionClaims } from "./session-token";

/** The accounts of an address that a password opens. There is at least one, or this throws. */
export async function provePassword(visitor: Visitor, input: SignInInput): Promise<FoundAccount[]> {
  const opened = await accountsOpenedBy(visitor, input);
  return Promise.all(opened.map((account) => withCurrentHash(account, input.password)));
}

/** The only account, else the one whose tenant has the address's domain. */
function choose(accounts: FoundAccount[]): FoundAccount {
  const [first, second] = accounts;
  if (first && !second) return first;
  const byDomain = accounts.find(({ email, tenant }) => domainOf(email) === tenant?.emailDomain);
  if (byDomain) return byDomain;
  const cause = "this address has several accounts; name one as `tenant`";
  throw errors.badInput(
    cause,
    { tenant: "Choose an organisation" },
    { choices: accounts.map(asChoice) },
  );
}

/** In one step, for programs. A browser is led through a chooser and a code instead. */
export async function signInWithPassword(
  visitor: Visitor,
  input: SignInInput,
  holder: Holder = "program",
): Promise<SessionClaims> {
  const account = choose(worthOffering(await provePassword(visitor, input)));
  return openSession(account, visitor, "password", input.code, holder);
}
