import { and, isNull, sql } from "drizzle-orm";
import { BRAND } from "../brand";
import type { Tx } from "../db";
import { audit } from "../features/audit/record";
import { oauthLinks } from "../features/oauth/table";
import { passkeys } from "../features/passkeys/table";
import { sessions } from "../features/sessions/table";
import { tokens } from "../features/tokens/table";
import { authenticators, recoveryCodes } from "../features/two-factor/table";
import { NEXT_TOKEN_VERSION, userKey } from "../features/users/accounts";
import { users } from "../features/users/table";
import type { Caller } from "../http/caller";
import { errors } from "../http/errors";
import { spend } from "../http/rate-limit";
import { queueMail } from "../mail/queue";
import { publicUrl } from "../settings";
import { withAccountTx, type AccountScope } from "./account-scope";
import {
  issueMailedToken,
  spendMailedToken,
  voidMailedTokens,
  type TokenHolder,
} from "./mailed-tokens";
import { mailedTokens, passwords } from "./table";

const LINK_HOURS = 24;

/** Mails the link that proves an account's own address, or with "change-email" a new one. */
export function mailAddressProof(
  account: AccountScope,
  email: string,
  purpose: "verify-email" | "change-email" = "verify-email",
): Promise<void> {
  return withAccountTx(account, async (tx) => {
    const isChange = purpose === "change-email";
    await voidMailedTokens(tx, purpose);
    const token = await issueMailedToken(account, {
      purpose,
      minutes: LINK_HOURS * 60,
      details: isChange ? { newEmail: email } : {},
    });
    // Anyone can make this mail go to any address, so it holds no text of theirs.
    await queueMail(tx, {
      to: email,
      isUnasked: true,
      subject: `Confirm your ${isChange ? "new " : ""}address for ${BRAND.name}`,
      heading: `Confirm your ${isChange ? "new " : ""}address`,
      paragraphs: [
        `Confirm that this address is yours, to ${isChange ? "sign in with it from now on" : "finish setting up your account"}.`,
      ],
      actions: [
        {
          label: "Confirm address",
          url: publicUrl(`/${isChange ? "new-address" : "verify"}?token=${token}`),
        },
      ],
      footnote: `The link works once, for ${LINK_HOURS} hours. If you did not ask for it, ignore it.`,
    });
  });
}

export async function resendAddressProof(caller: Caller): Promise<void> {
  if (caller.user.emailVerified) throw errors.conflict("this address is confirmed already");
  await spend("mailToSelf", caller.userId);
  await mailAddressProof(caller, caller.user.email);
}

/** Whether this was the address's first proof. */
async function markProved(tx: Tx, account: TokenHolder): Promise<boolean> {
  const marked = await tx
    .update(users)
    .set({ emailVerifiedAt: sql`now()` })
    .where(and(userKey(account), isNull(users.emailVerifiedAt)))
    .returning({ id: users.id });
  if (marked.length > 0)
    await audit(account, { action: "verify_email", resource: "users", resourceId: account.userId });
  return marked.length > 0;
}

export async function verifyEmail(input: { token: string }): Promise<void> {
  await spendMailedToken(input, "verify-email", markProved);
}

const WAYS_IN = [
  passwords,
  passkeys,
  oauthLinks,
  authenticators,
  recoveryCodes,
  tokens,
  sessions,
  mailedTokens,
];

/**
 * For a link that lets its reader in. If it is the first proof, the account may have been registered
 * by someone else, so every earlier way in is dropped. Returns the token version from then on.
 */
export async function claimByMail(tx: Tx, account: TokenHolder): Promise<number> {
  if (!(await markProved(tx, account))) return account.tokenVersion;
  for (const table of WAYS_IN) await tx.delete(table);
  await tx.update(users).set({ tokenVersion: NEXT_TOKEN_VERSION }).where(userKey(account));
  return account.tokenVersion + 1;
}
