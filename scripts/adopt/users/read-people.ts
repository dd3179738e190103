// The old application's users, as the team's own query gives them.
import { PostgresError } from "postgres";
import { z } from "zod";
import { SCRYPT_HASH } from "@/lib/auth/scrypt";
import { email, line } from "@/lib/http/fields";
import { SetupError } from "@/lib/settings";
import { inOwnerTransaction } from "../session";

const BCRYPT = /^\$2[aby]\$(\d\d)\$[./A-Za-z0-9]{53}$/;
const ARGON2 =
  /^\$argon2(?:id|i|d)\$v=(?:16|19)\$m=(\d+),t=(\d+),p=(\d+)\$[+/A-Za-z0-9]{11,}\$[+/A-Za-z0-9]{14,}$/;

/** Anyone who knows an address can have its hash checked, so the cost of that has a ceiling. */
function isAffordable(hash: string): boolean {
  const rounds = Number(BCRYPT.exec(hash)?.[1]);
  const [memory = NaN, passes = NaN, lanes = NaN] = ARGON2.exec(hash)?.slice(1).map(Number) ?? [];
  return (
    SCRYPT_HASH.test(hash) ||
    (rounds >= 4 && rounds <= 15) ||
    (lanes >= 1 && memory >= 8 * lanes && memory <= 262_144 && passes >= 1 && passes <= 16)
  );
}

const hash = z
  .string("Must be text")
  .trim()
  .refine((value) => [BCRYPT, ARGON2, SCRYPT_HASH].some((form) => form.test(value)), {
    error:
      'Must be a bcrypt or argon2 hash, or one of Better Auth. Select null, and they use "Forgot password?"',
    abort: true,
  })
  .refine(isAffordable, "Has a cost outside what a sign-in allows");

const flag = z.boolean("Must be true or false").nullish();

const person = z.object({
  email,
  name: z.preprocess(
    (name) => (typeof name === "string" && !name.trim() ? null : name),
    line().nullish(),
  ),
  password_hash: hash.nullish(),
  role: line().nullish(),
  verified: flag,
  active: flag,
});

export type Person = z.output<typeof person>;

const MOST_LISTED = 50;

export function refusal(problems: string[]): SetupError {
  const more = problems.length > MOST_LISTED ? [`and ${problems.length - MOST_LISTED} more`] : [];
  const list = [...problems.slice(0, MOST_LISTED), ...more].map((problem) => `- ${problem}`);
  return new SetupError(`Nobody was brought in.\n${list.join("\n")}`);
}

/** Read as the old application would, so an adopted table gives the rows of `default` alone. */
export function select(ownerUrl: string, query: string): Promise<Record<string, unknown>[]> {
  return inOwnerTransaction(ownerUrl, "read only", async (sql) => {
    await sql`set local app.maintenance = 'off'`;
    return sql.unsafe(query, [], { simple: false }).catch((error: unknown) => {
      throw error instanceof PostgresError
        ? refusal([`The query failed: ${error.message}`])
        : error;
    });
  });
}

/** A misspelt `password_hash` would quietly leave everyone without a password. */
export function assertColumns(query: string, row: object, shape: object, required: string[]): void {
  const [known, given] = [Object.keys(shape), Object.keys(row)];
  if (required.every((name) => given.includes(name)) && given.every((name) => known.includes(name)))
    return;
  const optional = known.filter((name) => !required.includes(name));
  throw refusal([
    `${query} gives ${given.join(", ")}. It must give ${required.join(", ")}, and may give ${optional.join(", ")}.`,
  ]);
}

export async function readPeople(ownerUrl: string, query: string): Promise<Person[]> {
  const rows = await select(ownerUrl, query);
  if (!rows[0]) throw refusal(["The query gave no rows."]);
  assertColumns("The query", rows[0], person.shape, ["email"]);

  const problems = [];
  const people = [];
  const spellings = new Map<string, string[]>();
  for (const [index, row] of rows.entries()) {
    const who = JSON.stringify(row.email);
    const { data, error } = person.safeParse(row);
    for (const { path, message } of error?.issues ?? []) {
      problems.push(`Row ${index + 1}, ${who}: ${path.join()}: ${message}.`);
    }
    if (!data) continue;
    people.push(data);
    spellings.set(data.email, [...(spellings.get(data.email) ?? []), who]);
  }
  for (const same of spellings.values()) {
    if (same.length > 1) problems.push(`${same.join(" and ")} are one address. Select only one.`);
  }
  if (problems.length > 0) throw refusal(problems);
  return people;
}

/** For a query that knows nothing of roles. */
export function withAdmins(people: Person[], addresses: string[]): Person[] {
  const admins = addresses.map((address) => email.safeParse(address).data ?? address);
  const absent = admins.filter((admin) => !people.some((one) => one.email === admin));
  if (absent.length > 0)
    throw refusal(absent.map((admin) => `--admin ${admin} is not among the query's users.`));
  return people.map((one) => (admins.includes(one.email) ? { ...one, role: "TENANT_ADMIN" } : one));
}
