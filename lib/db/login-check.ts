import type { ISql } from "postgres";
import { SetupError } from "../settings";
import { reserveConnection } from "./pool";
import { MAINTENANCE_ROLE, REQUEST_ROLES } from "./roles";

/** Every way in which `login`, or a role that it can take, would escape row-level security. */
export async function waysAroundRls(sql: ISql, login: string): Promise<string[]> {
  const rows = await sql<{ way: string }[]>`
    with held as (select * from pg_roles where pg_has_role(${login}::name, oid, 'member')),
    ways as (
      select rolname, unnest(array[
        case when rolsuper then 'is a superuser' end,
        case when rolbypassrls then 'has BYPASSRLS' end,
        case when rolcreaterole then 'has CREATEROLE' end,
        case when rolreplication then 'has REPLICATION' end,
        case when rolname = ${MAINTENANCE_ROLE} then 'is for migrations only' end,
        case when rolname in ('pg_read_server_files', 'pg_execute_server_program')
          then 'can read the database''s files' end,
        case when exists (select from pg_class where relowner = held.oid and relrowsecurity)
          then 'owns the tables' end
      ]) as way from held
    )
    select case when rolname = ${login}::name then way
      else format('can become %s, which %s', rolname, way) end as way
    from ways where way is not null
    union all
    select format('inherits the rights of %s', rolname) from pg_roles
    where rolname = any(${Object.values(REQUEST_ROLES)}::name[])
      and pg_has_role(${login}::name, oid, 'usage')`;
  // A superuser counts as a member of every role, which would bury the cause.
  const ways = rows.map((row) => row.way);
  return ways.includes("is a superuser") ? ["is a superuser"] : ways;
}

export function unsafeLoginError(login: string, ways: string[]): SetupError {
  return new SetupError(
    `DATABASE_URL signs in as "${login}", which row-level security would not bind: it ` +
      `${ways.join("; it ")}.\nPut that login in DATABASE_OWNER_URL, give DATABASE_URL a new ` +
      "user name and password, and run `npm run db:migrate`, which creates that user.",
  );
}

/** The server and the worker refuse to work on a login that could read across tenants. */
export async function assertLoginIsBound(sql?: ISql): Promise<void> {
  if (!sql) {
    const connection = await reserveConnection();
    return assertLoginIsBound(connection).finally(() => connection.release());
  }
  const [session] = await sql<[{ login: string }]>`select session_user as login`;
  const ways = await waysAroundRls(sql, session.login);
  if (ways.length > 0) throw unsafeLoginError(session.login, ways);
}
