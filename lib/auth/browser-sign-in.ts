// Where every way in leads in a browser, once it has proved some accounts: to a chooser if there
// are several, to a code if one is needed, and then to the cookie.
import type { SignInMethod } from "../features/sessions/table";
import { needsCode } from "../features/two-factor/codes";
import { homeOf } from "../home";
import type { Visitor } from "../http/caller";
import { errors } from "../http/errors";
import { randomToken } from "../secrets";
import { readAsAccount, withAccountTx } from "./account-scope";
import { FLOW_MINUTES, readFlowCookie, writeFlowCookie } from "./cookies";
import { asChoice, worthOffering } from "./find-accounts";
import { rememberBrowser } from "./known-browser";
import {
  accountsOfToken,
  detailsOf,
  issueMailedToken,
  spentLinkError,
  voidMailedTokens,
} from "./mailed-tokens";
import { openSession } from "./open-session";
import { assertProofHolds, type ProvedAccount } from "./proof";
import type { BrowserStep } from "./schemas";
import { addToCookie } from "./session-cookie";
import type { SessionClaims } from "./session-token";

async function finish(visitor: Visitor, claims: SessionClaims): Promise<BrowserStep> {
  await addToCookie(visitor.headers, claims);
  await rememberBrowser(visitor.headers, claims.sub);
  const slug = claims.tenants[0]?.slug;
  return { isSignedIn: true, goTo: homeOf({ tenant: slug ? { slug } : null }) };
}

export async function signInBrowser(
  visitor: Visitor,
  proved: ProvedAccount[],
  method: SignInMethod,
): Promise<BrowserStep> {
  const accounts = worthOffering(proved);
  const [only, another] = accounts;
  if (!only) throw errors.invalidCredentials();
  if (!another && !(await needsCode(only, method)))
    return finish(visitor, await openSession(only, visitor, method));

  const step = {
    purpose: "sign-in-step",
    minutes: FLOW_MINUTES,
    details: { method },
    token: randomToken(),
  } as const;
  for (const account of accounts) {
    await withAccountTx(account, async (tx) => {
      await assertProofHolds(tx, account, method);
      await issueMailedToken(account, step);
    });
  }
  await writeFlowCookie("sign-in-step", step.token);
  return { isSignedIn: false, goTo: "/sign-in/continue" };
}

/** What this browser has proved, and has yet to choose between or give a code for. */
export async function pendingChoices() {
  const accounts = await accountsOfToken(await readFlowCookie("sign-in-step"), "sign-in-step");
  return Promise.all(
    accounts.map(async (account) => ({
      ...asChoice(account),
      email: account.email,
      needsCode: await needsCode(account),
    })),
  );
}

export async function continueSignIn(
  visitor: Visitor,
  { tenant, code }: { tenant: string; code?: string | null },
): Promise<BrowserStep> {
  const token = await readFlowCookie("sign-in-step");
  const [chosen] = await accountsOfToken(token, "sign-in-step", tenant);
  if (!chosen) throw spentLinkError();
  // A wrong code, or a tenant that refuses, leaves the step open for another try or choice.
  const method = await readAsAccount(
    chosen,
    async (tx) => (await detailsOf(tx, token, "sign-in-step"))?.method,
  );
  if (!method) throw spentLinkError();
  const claims = await openSession(chosen, visitor, method, code);
  for (const account of await accountsOfToken(token, "sign-in-step")) {
    await withAccountTx(account, (tx) => voidMailedTokens(tx, "sign-in-step"));
  }
  await writeFlowCookie("sign-in-step", "");
  return finish(visitor, claims);
}
