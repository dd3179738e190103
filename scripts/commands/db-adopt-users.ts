import { parseArgs } from "node:util";
import { plural } from "@/lib/format";
import { SetupError } from "@/lib/settings";
import { openDatabase } from "../adopt/database";
import { findDefaultTenant } from "../adopt/default-tenant";
import { readJournal } from "../adopt/journal";
import { inOwnerTransaction } from "../adopt/session";
import { bringIn } from "../adopt/users/bring-in";
import { chooseProviders } from "../adopt/users/providers";
import { readLinks } from "../adopt/users/read-links";
import { readPeople, withAdmins } from "../adopt/users/read-people";
import { readyQueries } from "../adopt/users/ready-queries";

const USAGE = `Usage: npm run db:adopt:users -- --query "select email, password_hash from …" [--links "select email, provider, subject from …"]
   or: npm run db:adopt:users -- --from next-auth|better-auth --schema NAME --admin ADDRESS
Add --provider okta=oidc for a provider that has another name here.`;

const options = {
  query: { type: "string" },
  links: { type: "string" },
  from: { type: "string" },
  schema: { type: "string" },
  admin: { type: "string", multiple: true },
  provider: { type: "string", multiple: true },
} as const;

export default async function dbAdoptUsers(args: string[]): Promise<void> {
  const given = parseArgs({ args, options }).values;
  const { from, schema, admin = [], provider = [] } = given;
  if (!(given.query ?? from) || Boolean(from) !== Boolean(schema)) throw new SetupError(USAGE);
  const { ownerUrl } = await openDatabase();
  const providers = chooseProviders(provider);
  const tenantId = await inOwnerTransaction(ownerUrl, "read only", async (sql) =>
    findDefaultTenant(sql, [...(await readJournal(sql)).values()]),
  );
  if (!tenantId)
    throw new SetupError("There is no tenant `default`. Run `npm run db:adopt` first.");

  const ready = from && schema ? await readyQueries(ownerUrl, from, schema) : undefined;
  const { query = "", links: linksQuery } = { ...ready, ...given };
  if (ready) console.log(`--query:\n${query}\n\n--links:\n${linksQuery}\n`);
  const people = withAdmins(await readPeople(ownerUrl, query), admin);
  const read = linksQuery ? await readLinks(ownerUrl, linksQuery, providers) : undefined;

  const { added, existing, links } = await bringIn(tenantId, people, console.log, read?.links);
  for (const { email } of existing)
    console.log(`${email} has an account already, which stays as it is.`);
  const withPassword = added.filter((person) => person.password_hash).length;
  console.log(
    `Brought in ${plural(added.length, "user")}, ${withPassword.toLocaleString("en")} with a password.`,
  );
  if (!read) return;
  const left = [...read.left, ...links.left];
  for (const line of left) console.log(line);
  console.log(
    `Brought in ${plural(links.added, "link")}. Here already: ${links.present}. Left behind: ${left.length}.`,
  );
}
