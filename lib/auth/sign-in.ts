import { domainOf } from "../features/tenants/email-domain";
import type { Visitor } from "../http/caller";
import { errors } from "../http/errors";
import { refund, spend } from "../http/rate-limit";
import { asChoice, findAccounts, withAddress, type FoundAccount } from "./find-accounts";
import { openSession } from "./open-session";
import { imitateCheck, passwordMatches } from "./password";
import { withCurrentHash } from "./rehash";
import type { SignInInput } from "./schemas";
import type { SessionClaims } from "./session-token";

async function accountsOpenedBy({ email, password, tenant }: SignInInput): Promise<FoundAccount[]> {
  const accounts = await findAccounts(withAddress(email), tenant);
  // An unknown address takes as long to refuse as a wrong password.
  if (!accounts.some((account) => account.passwordHash)) await imitateCheck(password);
  const matches = await Promise.all(
    accounts.map(
      async ({ passwordHash }) => passwordHash && passwordMatches(passwordHash, password),
    ),
  );
  return accounts.filter((_, index) => matches[index]);
}

/** The accounts of an address that a password opens. There is at least one, or this throws. */
export async function provePassword(visitor: Visitor, input: SignInInput): Promise<FoundAccount[]> {
  // Counted first and refunded on success, so that parallel guesses cannot outrun the limit.
  const limits = [
    ["failedSignInsOfClient", visitor.network],
    ["failedSignInsOfAccount", `${visitor.network} ${input.email}`],
  ] as const;
  for (const [name, key] of limits) await spend(name, key);
  const refundAll = async () => {
    for (const [name, key] of limits) await refund(name, key);
  };

  const opened = await accountsOpenedBy(input).catch(async (error: unknown) => {
    // An attempt that a busy server never checked must not bring its owner nearer to the limit.
    await refundAll();
    throw error;
  });
  if (opened.length === 0) throw errors.invalidCredentials();

  await refundAll();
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
): Promise<SessionClaims> {
  return openSession(choose(await provePassword(visitor, input)), visitor, "password", input.code);
}
