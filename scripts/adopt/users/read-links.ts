// The old application's OAuth links. One that cannot come is named and left behind, and stops nobody.
import { z } from "zod";
import { email } from "@/lib/http/fields";
import { keyOf, type Providers } from "./providers";
import { assertColumns, refusal, select } from "./read-people";

const text = z.string("Must be text");

const oldLink = z.object({
  email: text.nullish(),
  provider: text,
  // GitHub's ids are numbers.
  subject: z.preprocess(
    (subject) => (typeof subject === "number" ? String(subject) : subject),
    text.max(255, "Must be at most 255 characters").nullish(),
  ),
  id_token: text.nullish(),
});

export interface Link {
  email: string;
  issuer: string;
  subject: string;
  /** As the old application knows it. */
  label: string;
}

export const leftBehind = ({ label }: { label: string }, why: string): string =>
  `Left behind: ${label}: ${why}.`;

export async function readLinks(ownerUrl: string, query: string, providers: Providers) {
  const rows = await select(ownerUrl, query);
  if (rows[0])
    assertColumns("The query for links", rows[0], oldLink.shape, ["email", "provider", "subject"]);

  const left: string[] = [];
  const byKey = new Map<string, Link[]>();
  for (const [index, row] of rows.entries()) {
    const { data: old, error } = oldLink.safeParse(row);
    if (!old)
      throw refusal(
        error.issues.map(({ path, message }) => `Link ${index + 1}: ${path.join()}: ${message}.`),
      );
    const label = `the ${old.provider} link ${JSON.stringify(old.subject)} of ${JSON.stringify(old.email)}`;
    const [address, key] = [email.safeParse(old.email).data, keyOf(providers, old)];
    if (!address) left.push(leftBehind({ label }, "its user is missing, or has no address"));
    else if ("problem" in key) left.push(leftBehind({ label }, key.problem));
    else {
      const name = `${key.issuer} ${key.subject}`;
      byKey.set(name, [...(byKey.get(name) ?? []), { ...key, email: address, label }]);
    }
  }

  // An outside account opens one user of a tenant, and a guess could give it the wrong one.
  const links: Link[] = [];
  for (const same of byKey.values()) {
    const isShared = new Set(same.map((link) => link.email)).size > 1;
    const why = isShared
      ? "several users have it. Select only one"
      : "it is a repeat, and comes once";
    if (!isShared) links.push(...same.splice(0, 1));
    left.push(...same.map((link) => leftBehind(link, why)));
  }
  return { links, left };
}
