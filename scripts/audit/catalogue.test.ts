import { beforeAll, expect, test } from "vitest";
import { connect, emptyDatabase } from "@/tests/support/database";
import { declaredTables } from "../migrate/declared-tables";
import { migrate } from "../migrate/migrate";
import { migrationHistory } from "../migrate/migration-files";
import { auditCatalogue } from "./catalogue";

const expected = {
  declarations: await declaredTables(),
  history: migrationHistory(),
  login: "bulkhead_app",
};
let superuser: ReturnType<typeof connect>;

beforeAll(async () => {
  const { ownerUrl, appUrl, superuserUrl } = await emptyDatabase();
  await migrate(ownerUrl, appUrl);
  superuser = connect(superuserUrl);
});

/** Applies a migration, audits as the app's login, and undoes it. */
function plant(migration: string, history = expected.history) {
  return superuser.begin(async (sql) => {
    await sql.unsafe(`${migration}; set local session authorization bulkhead_app`);
    const findings = await auditCatalogue(sql as any, {
      ...expected,
      history: `${history}\n${migration}`,
    });
    await sql.rollback();
    return [...new Set(findings.map(({ rule, subject }) => `${rule} ${subject}`))];
  });
}

const systemWide = (columns: string) =>
  `-- system-wide: a look-up\ncreate table planted (${columns})`;
const definer = "create function planted() returns int language sql security definer";

test.each([
  ["the migrations as they are", "select"],
  ["a system-wide table with a reason", systemWide("code text primary key")],
  [
    "a view that runs as its reader",
    "create view planted with (security_invoker) as select * from tasks",
  ],
  [
    "a definer function with a pinned path",
    `${definer} set search_path = pg_catalog as 'select 1'`,
  ],
  ["a unique index with the tenant", "create unique index on tasks (tenant_id, lower(title))"],
  [
    "a foreign key with the tenant",
    "alter table tasks add parent uuid, add foreign key (tenant_id, parent) references tasks",
  ],
])("passes %s", async (_, migration) => {
  expect(await plant(migration)).toEqual([]);
});

test.each([
  ["no-scope planted", "create table planted (code text)"],
  [
    "no-scope other.planted",
    "create schema other authorization bulkhead_owner; create table other.planted (code text)",
  ],
  ["no-reason planted", "-- system-wide:\ncreate table planted (code text)"],
  ...["user_id", "email", "full_name", "password_hash", "api_key"].map((column) => [
    "no-forced-rls planted",
    systemWide(`${column} text`),
  ]),
  ["no-forced-rls tasks", "alter table tasks no force row level security"],
  ["no-forced-rls tasks", "alter table tasks disable row level security"],
  ["unique-without-tenant tasks", "alter table tasks add unique (title)"],
  [
    "unique-without-tenant tasks",
    "create unique index on tasks (lower(title)) include (tenant_id)",
  ],
  ["foreign-key-without-tenant tasks", "alter table tasks add partner uuid references tenants"],
  [
    "foreign-key-without-tenant tasks",
    "alter table tasks add a uuid, add b uuid, add foreign key (a, b) references tasks",
  ],
  [
    "foreign-key-without-tenant sessions",
    "alter table sessions add foreign key (tenant_id, user_id) references users (tenant_id, id)",
  ],
  [
    "no-tenant-index tasks",
    "drop index tasks_project_idx; alter table tasks drop constraint tasks_pkey, add primary key (id, tenant_id)",
  ],
  ["view-skips-rls planted", "create view planted as select * from tasks"],
  ["view-skips-rls planted", "create materialized view planted as select * from tasks"],
  ["definer-search-path planted()", `${definer} as 'select 1'`],
  ["login-bypasses-rls bulkhead_app", "alter role bulkhead_app bypassrls"],
  ["login-bypasses-rls bulkhead_app", "alter role bulkhead_app superuser"],
  ["login-bypasses-rls bulkhead_app", "alter role bulkhead_tenant bypassrls"],
  ["login-bypasses-rls bulkhead_app", "grant bulkhead_maintenance to bulkhead_app"],
  [
    "login-bypasses-rls planted",
    "create role planted login bypassrls; grant select on tasks to planted",
  ],
  ["login-bypasses-rls planted", "create role planted login inherit in role bulkhead_staff"],
  ["policy-widens tasks", "create policy open on tasks to bulkhead_tenant using (true)"],
  ["policy-differs tasks, policy-widens tasks", "alter policy tenant on tasks with check (true)"],
  ["policy-differs sessions", 'drop policy "user" on sessions'],
  ["grant-differs tasks", "grant update on tasks to bulkhead_tenant"],
  ["grant-differs tasks", "grant select on tasks to bulkhead_app"],
  [
    "trigger tasks",
    "create trigger planted before update on tasks for each row execute function suppress_redundant_updates_trigger()",
  ],
  ["not-migrated tasks", "drop table tasks"],
])("reports %s for: %s", async (finding, migration) => {
  expect(await plant(migration)).toEqual(finding.split(", "));
});

test("reports each fault of a tenant table that was written by hand", async () => {
  expect(
    await plant(
      "create table planted (id uuid primary key, tenant_id uuid not null, parent uuid references planted)",
    ),
  ).toEqual(
    [
      "no-scope",
      "no-forced-rls",
      "foreign-key-without-tenant",
      "unique-without-tenant",
      "no-tenant-index",
    ].map((rule) => `${rule} planted`),
  );
});

test("reports a declared system-wide table whose migration has no reason", async () => {
  const history = expected.history.replace(/-- system-wide: sign-in.*/, "");
  expect(await plant("select", history)).toEqual(["no-reason rate_limits"]);
});
