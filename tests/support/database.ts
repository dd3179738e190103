import { randomBytes } from "node:crypto";
import postgres, { type Sql, type TransactionSql } from "postgres";
import { WAIT_FOR_REFERENCE_TABLES } from "@/lib/db/citus";
import { createCitusDatabase, type DatabaseUrls } from "@/scripts/testing/citus-databases";

const opened: Sql[] = [];

export function connect(url: string, options = {}) {
  const sql = postgres(url, { max: 1, onnotice: false, ...options });
  opened.push(sql);
  return sql;
}

export async function closeConnections() {
  await Promise.all(opened.splice(0).map((sql) => sql.end({ timeout: 1 })));
}

export const { CITUS_URL } = process.env;

/** Citus does not pass a session's settings on to its nodes, so there it takes the superuser. */
export function connectPastRls({ ownerUrl, superuserUrl }: Omit<DatabaseUrls, "appUrl">) {
  return connect(CITUS_URL ? superuserUrl : ownerUrl, { connection: { "app.maintenance": "on" } });
}

const urls = {
  appUrl: process.env.DATABASE_URL!,
  ownerUrl: process.env.TEST_OWNER_URL!,
  superuserUrl: process.env.TEST_SUPERUSER_URL!,
};

/** For setting a scene and for looking behind it. What a test proves runs under the app's roles. */
export const owner = connectPastRls(urls);
export const superuser = connect(urls.superuserUrl);

/** A column's time less some hours, in the form that Citus allows in an UPDATE. */
export const earlier = (column: string, hours: number) =>
  owner`(${owner(column)} at time zone 'UTC' - ${hours} * interval '1 hour') at time zone 'UTC'`;

/** For a write to a reference table while the app may be writing them too. */
export function inTurnWithApp(write: (sql: TransactionSql) => PromiseLike<unknown>) {
  return owner.begin((sql) => [
    ...WAIT_FOR_REFERENCE_TABLES.map((text) => sql.unsafe(text)),
    write(sql),
  ]);
}

export const unique = (prefix = "x") => `${prefix}${randomBytes(5).toString("hex")}`;

export function withUrl(url: string, parts: Partial<URL>) {
  return Object.assign(new URL(url), parts).href;
}

/** An empty database in the tests' cluster, owned as a managed host's would be. */
export async function emptyDatabase() {
  const name = unique("db");
  if (CITUS_URL) return createCitusDatabase(CITUS_URL, urls, `bulkhead_test_${name}`);
  await superuser.unsafe(`create database ${name} owner bulkhead_owner`);
  const at = (url: string) => withUrl(url, { pathname: name });
  return {
    appUrl: at(urls.appUrl),
    ownerUrl: at(urls.ownerUrl),
    superuserUrl: at(urls.superuserUrl),
  };
}

/** The SQLSTATE with which `work` fails, or "ok". */
export async function sqlState(work: PromiseLike<unknown>) {
  try {
    await work;
    return "ok";
  } catch (error: any) {
    return error.cause?.code ?? error.code ?? error.message;
  }
}

export const DENIED = "42501";

/** Runs `work` while no audit row can be written. */
export async function whileLogIsBroken<Result>(work: () => Promise<Result>) {
  await owner`alter table audit_events add constraint broken check (false) not valid`;
  return work().finally(() => owner`alter table audit_events drop constraint broken`);
}
