// The queries behind --from. Each adapter spells the same names in its own way ("User" or users,
// "userId" or user_id), so every name in double quotes is looked up in the schema.
import { SetupError } from "@/lib/settings";
import { inOwnerTransaction } from "../session";
import { refusal } from "./read-people";

const NEXT_AUTH = {
  query: `select email, name, "emailVerified" is not null as verified
from "user" where email is not null`,

  links: `select u.email, a.provider, a."providerAccountId" as subject, a."idToken" as id_token
from "account" a left join "user" u on u.id = a."userId"
where a.type in ('oauth', 'oidc')`,
};

const BETTER_AUTH = {
  // Only its admin plugin adds `banned`, so that is read in a way that does without the column.
  query: `select u.email, u.name, u."emailVerified" as verified, a.password as password_hash,
  (to_jsonb(u) ->> 'banned')::boolean is not true as active
from "user" u left join "account" a on a."userId" = u.id and a."providerId" = 'credential'`,

  // Of a Microsoft account it keeps the `oid`, which is not the subject.
  links: `select u.email, a."providerId" as provider, a."idToken" as id_token,
  case when a."providerId" not like 'microsoft%' then a."accountId" end as subject
from "account" a left join "user" u on u.id = a."userId"
where a."providerId" not in ('credential', 'siwe')`,
};

const READY = new Map([
  ["next-auth", NEXT_AUTH],
  ["better-auth", BETTER_AUTH],
]);

const plain = (name: string) => name.toLowerCase().replace(/_|s$/g, "");

export async function readyQueries(ownerUrl: string, library: string, schema: string) {
  const ready = READY.get(library);
  if (!ready) throw new SetupError(`--from must be ${[...READY.keys()].join(" or ")}.`);
  const tables = await inOwnerTransaction(
    ownerUrl,
    "read only",
    (sql) => sql<{ name: string; quoted: string; columns: string[] }[]>`
      select table_name as name, format('%I.%I', table_schema, table_name) as quoted,
        array_agg(column_name::text) as columns
      from information_schema.columns where table_schema = ${schema} group by 1, 2`,
  );

  function only<Found>(what: string, found: Found[]): Found {
    if (found.length === 1 && found[0]) return found[0];
    throw refusal([
      `The schema "${schema}" has ${found.length > 1 ? "more than one" : "no"} ${what} of ${library}. Check --schema, or give --query and --links in place of --from.`,
    ]);
  }
  // An application may have accounts of its own beside the library's, so a column tells them apart.
  const tableLike = (wanted: string, ...marks: string[]) =>
    only(
      `table "${wanted}"`,
      tables.filter(
        ({ name, columns }) =>
          plain(name) === wanted && columns.some((column) => marks.includes(plain(column))),
      ),
    );
  const user = tableLike("user", "emailverified");
  const account = tableLike("account", "provideraccountid", "providerid");

  function spell(_: string, name: string): string {
    if (name === "user" || name === "account") return { user, account }[name].quoted;
    const { columns } = name === "emailVerified" ? user : account;
    return `"${only(
      `column "${name}"`,
      columns.filter((column) => plain(column) === plain(name)),
    )}"`;
  }
  const spelt = (query: string) => query.replace(/"(\w+)"/g, spell);
  return { query: spelt(ready.query), links: spelt(ready.links) };
}
