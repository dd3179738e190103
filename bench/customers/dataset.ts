// Tenants of 100 customers each, with an admin who is signed in and a licence.
import { availableParallelism } from "node:os";
import type { Sql } from "postgres";
import { encodeSessionToken } from "@/lib/auth/session-token";
import { connect } from "@/lib/db/connect";
import { REQUEST_ROLES } from "@/lib/db/roles";
import { PAID_SERVICE_NAMES } from "@/lib/features/licenses/services";
import type { TenantContext } from "@/lib/http/caller";
import { randomToken } from "@/lib/secrets";
import { requiredSetting } from "@/lib/settings";
import { migrate } from "@/scripts/migrate/migrate";
import { repeat } from "../race";

export const TENANTS = 10_000;
export const CUSTOMERS_EACH = 100;

export interface Account extends TenantContext {
  slug: string;
  cookie: string;
}

export interface Dataset {
  /** The app's login, baseline A's, which skips RLS, and baseline B's, which is bound by it. */
  urls: Record<"app" | "unbound" | "bound", string>;
  /** 10,000 of them, spread over all tenants. */
  accounts: Account[];
  staffCookie: string;
  /** Every account once, in a fixed order that has nothing to do with the order on disk. */
  next(): Account;
  /** The same accounts, with tokens that no server has seen. */
  signInAgain(): Promise<Account[]>;
  superuser: Sql;
}

async function addTenants(sql: Sql, count: number): Promise<void> {
  await sql`
    insert into tenants (slug, name, kind, admin_email)
    select 'tenant-' || n, 'Tenant ' || n, 'TEAM', 'admin@tenant-' || n || '.example'
    from generate_series(1, ${count}::int) n`;
  await sql`
    insert into licenses (tenant_id, type, plan, starts_on, ends_on, max_users, services)
    select id, 'SUBSCRIPTION', '1_YEAR', current_date - 1, current_date + 364, 10, ${PAID_SERVICE_NAMES}
    from tenants`;
  await sql`
    insert into users (tenant_id, email, name, email_verified_at, role_id)
    select t.id, t.admin_email, 'Admin', now(), r.id from tenants t, roles r where r.name = 'TENANT_ADMIN'
    union all
    select null, 'staff@example.com', 'Staff', now(), id from roles where name = 'SUPER_ADMIN'`;
  await sql`
    insert into sessions (tenant_id, user_id, expires_at)
    select tenant_id, id, now() + interval '1 day' from users`;
}

/** One for each tenant in turn, as they would arrive, so that no two of a tenant's share a page. */
async function addCustomers(superuserUrl: string): Promise<void> {
  // For a quicker load: no check of foreign keys, and the index built afterwards.
  const connection = { session_replication_role: "replica", maintenance_work_mem: "512MB" };
  const sql = connect(superuserUrl, { max: 4, connection });
  await sql`alter table customers drop constraint customers_pkey`;
  let made = 0;
  const addOneEach = (n = ++made) => sql`
    insert into customers (tenant_id, name, email, notes)
    select id, ${`Customer ${n}`}, ${`buyer${n}@`} || slug || '.example', 'Pays by invoice.' from tenants`;
  await repeat(addOneEach, Math.min(availableParallelism(), 4), (begun) => begun < CUSTOMERS_EACH);
  await sql`alter table customers add constraint customers_pkey primary key (tenant_id, id)`;
  await sql.end();
}

async function signIn(sql: Sql, isStaff: boolean): Promise<Account[]> {
  type Row = Record<"id" | "slug" | "sub" | "sid" | "email" | "role", string>;
  const rows = await sql<(Row & { permissions: string[]; v: number })[]>`
    select u.tenant_id as id, t.slug, u.id as sub, s.id as sid, u.token_version as v, u.email,
      r.name as role, r.permissions
    from users u join sessions s on s.user_id = u.id join roles r on r.id = u.role_id
      left join tenants t on t.id = u.tenant_id
    where u.is_staff = ${isStaff} order by md5(t.slug) limit ${TENANTS}`;
  return Promise.all(
    rows.map(async ({ email, role, permissions, ...held }) => {
      const { id, slug, sub, v } = held;
      const claims = { sub, tenant_id: id, roles: [role], permissions, v, tenants: [held] };
      const cookie = `authjs.session-token=${await encodeSessionToken(claims)}`;
      return { tenantId: id, userId: sub, actor: { kind: "user", id: sub, email }, slug, cookie };
    }),
  );
}

async function create(tenants: number): Promise<Dataset> {
  console.log(`Loading ${(tenants * CUSTOMERS_EACH).toLocaleString("en")} customers…`);
  const { TEST_OWNER_URL = "", TEST_SUPERUSER_URL = "" } = process.env;
  const [name, password] = [`bench_${tenants}`, randomToken()];
  const at = (url: string, login?: { username: string; password: string }) =>
    Object.assign(new URL(url), { pathname: name, ...login }).href;
  const app = at(requiredSetting("DATABASE_URL"));

  const cluster = connect(TEST_SUPERUSER_URL);
  await cluster`create database ${cluster(name)} owner ${cluster(new URL(TEST_OWNER_URL).username)}`;
  await cluster.end();
  await migrate(at(TEST_OWNER_URL), app);

  const superuser = connect(at(TEST_SUPERUSER_URL), { max: 1, onnotice: false });
  const login = async (username: string, rls: "bypassrls" | "nobypassrls") => {
    await superuser.unsafe(
      `create role ${username} login ${rls} password '${password}' in role ${REQUEST_ROLES.tenant}`,
    );
    return at(app, { username, password });
  };
  const unbound = await login(`${name}_a`, "bypassrls");
  const bound = await login(`${name}_b`, "nobypassrls");
  await addTenants(superuser, tenants);
  await addCustomers(at(TEST_SUPERUSER_URL));
  await superuser`vacuum analyze`;
  await superuser`checkpoint`;

  const [accounts, [staff]] = [await signIn(superuser, false), await signIn(superuser, true)];
  let turn = 0;
  return {
    urls: { app, unbound, bound },
    accounts,
    staffCookie: staff?.cookie ?? "",
    next: () => accounts[turn++ % accounts.length] as Account,
    signInAgain: () => signIn(superuser, false),
    superuser,
  };
}

const made = new Map<number, Dataset>();

export async function dataset(tenants: number = TENANTS): Promise<Dataset> {
  const data = made.get(tenants) ?? (await create(tenants));
  made.set(tenants, data);
  // The gate notes a session's use every five minutes. Here all would fall due at the same moment.
  await data.superuser`update sessions set last_used_at = now()`;
  await data.superuser`vacuum sessions`;
  return data;
}
