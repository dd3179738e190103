import type { z } from "zod";
import { BRAND } from "../brand";
import type { Tx } from "../db";
import { leaveBinding } from "../db/privileged";
import { tellOwner } from "../features/account/notify";
import { audit } from "../features/audit/record";
import { sessions } from "../features/sessions/table";
import { NEXT_TOKEN_VERSION, userKey, type UserRow } from "../features/users/accounts";
import { users } from "../features/users/table";
import { queueMail } from "../mail/queue";
import { publicUrl } from "../settings";
import { withAccountTx } from "./account-scope";
import { claimByMail } from "./address-proof";
import { assertNotOwnName } from "./common-passwords";
import { asChoice } from "./find-accounts";
import { issueMailedToken, spendMailedToken } from "./mailed-tokens";
import { hashPassword, storePassword } from "./password";
import type { setPasswordInput } from "./schemas";

const WELCOME_DAYS = 7;

/** For an account that someone else has made, which has no password yet. */
export function mailWelcome(
  { tenantId, id: userId, email }: Pick<UserRow, "tenantId" | "id" | "email">,
  place: string,
): Promise<void> {
  const account = { tenantId, userId };
  const mailLink = async (tx: Tx) => {
    const token = await issueMailedToken(account, {
      purpose: "set-password",
      minutes: WELCOME_DAYS * 24 * 60,
    });
    await queueMail(tx, {
      to: email,
      isUnasked: true,
      subject: `Your ${BRAND.name} account for ${place}`,
      heading: `Welcome to ${place}`,
      paragraphs: ["An account is waiting for you. Choose a password to sign in."],
      actions: [{ label: "Choose a password", url: publicUrl(`/set-password?token=${token}`) }],
      footnote: `The link works once, for ${WELCOME_DAYS} days. After that, use "Forgot password?".`,
    });
  };
  return leaveBinding("tenant", () => withAccountTx(account, mailLink));
}

/** Ends the account's sessions, access tokens and other links. It signs nobody in. */
export async function setPassword({ password, ...link }: z.output<typeof setPasswordInput>) {
  const passwordHash = await hashPassword(password);
  return spendMailedToken(link, "set-password", async (tx, account) => {
    assertNotOwnName(password, account, account.tenant?.name);
    await claimByMail(tx, account);
    await storePassword(tx, passwordHash);
    await tx.delete(sessions);
    await tx.update(users).set({ tokenVersion: NEXT_TOKEN_VERSION }).where(userKey(account));
    await audit(account, { action: "set_password", resource: "users", resourceId: account.userId });
    if (account.provedAt && account.passwordHash)
      await tellOwner(tx, account, "Your password was reset");
    return { email: account.email, tenant: asChoice(account).slug };
  });
}
