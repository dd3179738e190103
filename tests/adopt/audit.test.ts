import { text } from "drizzle-orm/pg-core";
import { beforeAll, expect, test } from "vitest";
import { adoptedSchema } from "@/lib/db/adopted-tables";
import { declarationOf } from "@/lib/db/declarations";
import { auditCatalogue } from "@/scripts/audit/catalogue";
import { declaredTables } from "@/scripts/migrate/declared-tables";
import { migrationHistory } from "@/scripts/migrate/migration-files";
import { newScene, type Scene } from "./scene";

const schema = adoptedSchema("legacy");
const adopted = {
  "legacy.users": schema.tenantTable(
    "users",
    { email: text("email") },
    { keptKeys: ["users_pkey"] },
  ),
  "legacy.kinds": schema.sharedTable("kinds", { name: text("name") }),
  "absent.things": adoptedSchema("absent").tenantTable("things", {}),
};
const declarations = [
  ...(await declaredTables()).filter((declaration) => !declaration.adopted),
  ...Object.entries(adopted).map(([name, table]) => ({ ...declarationOf(table)!, name })),
];

let scene: Scene;
beforeAll(async () => {
  scene = await newScene();
  await scene.old.sql
    .unsafe(`create schema legacy; create table legacy.kinds (name text primary key);
    create table legacy.users (email text primary key) partition by list (email);
    create table legacy.users_a partition of legacy.users for values in ('a');
    create materialized view legacy.snapshot as select * from legacy.users`);
  await scene.adopt("legacy", { skip: ["kinds"], keepKeys: ["users_pkey"] });
});

function plant(change: string) {
  return scene.superuser.begin(async (sql) => {
    await sql.unsafe(`${change}; set local session authorization bulkhead_app`);
    const expected = { declarations, history: migrationHistory(), login: "bulkhead_app" };
    const findings = await auditCatalogue(sql as any, expected);
    await sql.rollback();
    return [...new Set(findings.map(({ rule, subject }) => `${rule} ${subject}`))];
  });
}

test.each([
  ["an adopted schema, and one that this database lacks", "select"],
  ["the old application's retirement", "drop policy old_application on legacy.users"],
])("passes %s", async (_, change) => {
  expect(await plant(change)).toEqual([]);
});

test.each([
  ["policy-widens legacy.users", "alter policy old_application on legacy.users using (true)"],
  ["policy-widens legacy.users", "alter policy old_application on legacy.users with check (true)"],
  ["policy-widens legacy.users", "alter policy old_application on legacy.users to public"],
  ["policy-differs legacy.users_a", "drop policy tenant on legacy.users_a"],
  ["no-forced-rls legacy.users", "alter table legacy.users no force row level security"],
  ["no-forced-rls legacy.users_b", "create table legacy.users_b partition of legacy.users default"],
  ["grant-differs legacy.users_a", "grant select on legacy.users_a to bulkhead_tenant"],
  ["grant-differs legacy.kinds", "grant insert on legacy.kinds to bulkhead_tenant"],
  ["unique-without-tenant legacy.users_a", "create unique index on legacy.users_a (lower(email))"],
  [
    "foreign-key-without-tenant legacy.kinds",
    "alter table legacy.kinds add foreign key (name) references legacy.users_a",
  ],
  ["view-skips-rls legacy.snapshot", "grant select on legacy.snapshot to bulkhead_tenant"],
  ["view-skips-rls legacy.snapshot", "alter materialized view legacy.snapshot owner to postgres"],
  ["no-scope legacy.later", "create table legacy.later ()"],
  [
    "no-scope legacy.kinds",
    "alter table legacy.kinds add tenant_id uuid; create index on legacy.kinds (tenant_id); alter table legacy.kinds drop constraint kinds_pkey",
  ],
  ["not-migrated legacy.kinds", "drop table legacy.kinds"],
])("reports %s for: %s", async (finding, change) => {
  expect(await plant(change)).toEqual([finding]);
});
