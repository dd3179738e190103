// The links that anyone can ask for by typing an address: to sign in, and to reset a password.
import { z } from "zod";
import { BRAND } from "../brand";
import type { Tx } from "../db";
import { withSignInTx } from "../db/privileged";
import { nameInMail } from "../features/tenants/name-in-mail";
import type { Visitor } from "../http/caller";
import { returnPath } from "../http/return-path";
import { isWithin, spend } from "../http/rate-limit";
import { defineJob, enqueue } from "../jobs/job";
import type { Mail } from "../mail/message";
import { queueMail } from "../mail/queue";
import { publicUrl } from "../settings";
import { findAccounts, withAddress, worthOffering, type FoundAccount } from "./find-accounts";
import { issueMailedToken } from "./mailed-tokens";
import { linkRequest } from "./schemas";

const LINKS = {
  "magic-link": {
    minutes: 20,
    subject: `Sign in to ${BRAND.name}`,
    heading: "Your link to sign in",
    verb: "Sign in to",
  },
  "set-password": {
    minutes: 60,
    subject: `Reset your ${BRAND.name} password`,
    heading: "Reset your password",
    verb: "Choose a password for",
  },
};

async function placeOf(
  tx: Tx,
  { tenantId, tenant, provedAt }: FoundAccount,
): Promise<string | undefined> {
  if (!tenantId) return "the staff console";
  return provedAt ? tenant?.name : nameInMail(tx, tenantId);
}

export const mailLinksJob = defineJob({
  name: "mail_links",
  payload: linkRequest.extend({ purpose: z.enum(["magic-link", "set-password"]) }),
  isSealed: true,
  async run({ purpose, email, tenant, next }) {
    const { minutes, subject, heading, verb } = LINKS[purpose];
    const accounts = worthOffering(await findAccounts(withAddress(email), tenant));
    await withSignInTx(async (tx) => {
      const actions: Mail["actions"] = [];
      // Anyone can make unproved accounts for an address, as many as they like.
      let isUnasked = true;
      for (const account of accounts) {
        // A flood is dropped in silence. It locks nobody out: the links that it has already sent
        // to the owner outlast this limit's window.
        if (!(await isWithin("linksToAccount", `${purpose} ${account.userId}`))) continue;
        const query = new URLSearchParams({
          token: await issueMailedToken(account, { purpose, minutes }),
        });
        if (returnPath(next)) query.set("next", next ?? "");
        if (account.provedAt) isUnasked = false;
        const unnamed = accounts.length > 1 ? `account ${actions.length + 1}` : "your account";
        const place = (await placeOf(tx, account)) ?? unnamed;
        actions.push({ label: `${verb} ${place}`, url: publicUrl(`/${purpose}?${query}`) });
      }
      if (actions.length === 0) return;
      const paragraphs =
        actions.length > 1 ? ["This address has several accounts. Each link opens one."] : [];
      const footnote = `A link works once, for ${minutes} minutes. If you did not ask for it, ignore it.`;
      await queueMail(tx, {
        to: email,
        isUnasked,
        subject,
        heading,
        paragraphs,
        actions,
        footnote,
      });
    });
  },
});

/** The worker looks the address up, so neither the answer nor its timing tells who has an account. */
export async function requestLinks(
  visitor: Visitor,
  purpose: keyof typeof LINKS,
  input: z.output<typeof linkRequest>,
): Promise<void> {
  await spend("linksAskedByClient", visitor.network);
  await spend("linksAskedForAddress", `${visitor.network} ${input.email}`);
  await withSignInTx((tx) => enqueue(tx, mailLinksJob, { ...input, purpose }));
}
