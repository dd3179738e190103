import fs from "node:fs";
import path from "node:path";
import type { Sql } from "postgres";
import { describe, expect, test } from "vitest";
import { auditCatalogue } from "@/scripts/audit/catalogue";
import { distribute } from "@/scripts/citus/distribute";
import { migrate, MIGRATIONS_FOLDER } from "@/scripts/migrate/migrate";
import { migrationHistory } from "@/scripts/migrate/migration-files";
import type { DatabaseUrls } from "@/scripts/testing/citus-databases";
import { declarations } from "../contract/samples";
import { newDataDir, runCommand } from "../support/commands";
import { connect, emptyDatabase } from "../support/database";

const SHARDED = declarations
  .filter((table) => table.tenantColumn === "tenant_id" && !table.nullableTenant)
  .map(({ name }) => name);

const settingsOf = ({ appUrl, ownerUrl }: DatabaseUrls) => ({
  DATABASE_URL: appUrl,
  DATABASE_OWNER_URL: ownerUrl,
});
const run = (urls: DatabaseUrls, ...flags: string[]) =>
  runCommand(["db-distribute", "--shards", "4", ...flags], settingsOf(urls));

const placed = (sql: Sql) =>
  sql`select table_name::text as name, distribution_column, colocation_id from citus_tables`;

/** Citus's own copies of the tables, on each node, are as the coordinator has them. */
async function expectDistributedAndSound(urls: DatabaseUrls) {
  const sql = connect(urls.superuserUrl);
  const tables = await placed(sql);
  const byTenant = tables.filter((table) => table.distribution_column === "tenant_id");
  expect(tables).toHaveLength(declarations.length);
  expect(byTenant.map(({ name }) => name).sort()).toEqual(SHARDED.toSorted());
  expect(new Set(byTenant.map((table) => table.colocation_id)).size).toBe(1);

  const login = new URL(urls.appUrl).username;
  const expected = { declarations, history: migrationHistory(), login };
  expect(await auditCatalogue(connect(urls.appUrl), expected)).toEqual([]);

  // Citus hides shards from pg_class, but not from these.
  const protection = `select row_security_active(shard.oid) || ' ' || string_agg(
      concat(polpermissive, polcmd, polroles::regrole[], pg_get_expr(polqual, polrelid)), ';' order by polname)
    from (select '%s'::regclass::oid) shard (oid) join pg_policy on polrelid = shard.oid group by shard.oid`;
  // RLS is active for the owner only where it is forced.
  const owner = connect(urls.ownerUrl);
  for (const { name } of declarations) {
    const [[wanted]] = await owner.unsafe(protection.replace("%s", name)).values();
    expect(wanted).toMatch(/^true /);
    const shards =
      await owner`select distinct result from run_command_on_placements(${name}, ${protection})`;
    expect(shards, name).toEqual([{ result: wanted }]);
  }
}

/** The migrations up to `count`, and then any more. */
function migrationsFolder(count: number, ...more: string[]) {
  const folder = newDataDir();
  fs.cpSync(MIGRATIONS_FOLDER, folder, { recursive: true });
  const file = path.join(folder, "meta/_journal.json");
  const entries = JSON.parse(fs.readFileSync(file, "utf8")).entries.slice(0, count);
  for (const [index, text] of more.entries()) {
    entries.push({ tag: `more_${index}`, when: entries.at(-1).when + 1 });
    fs.writeFileSync(path.join(folder, `more_${index}.sql`), text);
  }
  fs.writeFileSync(file, JSON.stringify({ entries }));
  return folder;
}

async function filledDatabase() {
  const urls = await emptyDatabase();
  await migrate(urls.ownerUrl, urls.appUrl);
  const sql = connect(urls.superuserUrl);
  await sql`insert into tenants (slug, name, kind, admin_email)
    select 't' || n, 'T', 'TEAM', 'a@example.com' from generate_series(1, 20) n`;
  await sql`insert into workspaces (tenant_id, name) select id, slug from tenants`;
  return { urls, sql };
}

test("the command keeps the rows, leaves no copy behind, and is safe to repeat", async () => {
  const { urls, sql } = await filledDatabase();
  const rows = () => sql`select * from workspaces order by id`;
  const before = [...(await rows())];

  const rehearsal = await run(urls, "--dry-run");
  expect(rehearsal.output).toContain("workspaces: sharded by tenant_id\n");
  expect(rehearsal.output).toContain("users: copied to every node\n");
  expect(await placed(sql)).toEqual([]);

  expect((await run(urls)).output).toContain(`Distributed ${declarations.length} tables.`);
  expect(await run(urls)).toEqual({ code: 0, output: "Every table is distributed already.\n" });
  expect([...(await rows())]).toEqual(before);
  expect(await sql`select pg_relation_size('workspaces')::int as bytes`).toEqual([{ bytes: 0 }]);
  await expectDistributedAndSound(urls);
  expect((await runCommand(["audit-tenancy"], settingsOf(urls))).code).toBe(0);
});

test("a shard that moves to another worker keeps its protection", async () => {
  const { urls, sql } = await filledDatabase();
  await distribute(urls.ownerUrl, urls.appUrl, { shards: 2 });
  const moved = await sql`
    select citus_move_shard_placement(shardid, s.nodename, s.nodeport, n.nodename, n.nodeport, 'block_writes')
    from (select * from citus_shards where table_name = 'tasks'::regclass limit 1) s,
    lateral (select * from pg_dist_node where groupid <> 0
      and (nodename, nodeport) <> (s.nodename, s.nodeport) limit 1) n`;
  expect(moved, "This needs two workers").toHaveLength(1);
  await expectDistributedAndSound(urls);
});

describe("a later migration", () => {
  test("distributes its tables, with their keys to sharded ones and their narrower scopes", async () => {
    const urls = await emptyDatabase();
    // From before there were workspaces, projects and files.
    await migrate(urls.ownerUrl, urls.appUrl, migrationsFolder(5));
    await distribute(urls.ownerUrl, urls.appUrl, { shards: 2 });
    await migrate(urls.ownerUrl, urls.appUrl);
    await expectDistributedAndSound(urls);
  });

  test("reaches every shard's rows, and is refused a restrictive policy", async () => {
    const { urls, sql } = await filledDatabase();
    await distribute(urls.ownerUrl, urls.appUrl, { shards: 4 });
    const backfill = `update workspaces set name = 'filled';
      create policy never on workspaces using (current_setting('server_version') is null)`;
    const restrict = "create policy mine on workspaces as restrictive using (name <> '')";
    const filled = () => sql`select from workspaces where name = 'filled'`;

    const both = migrationsFolder(Infinity, backfill, restrict);
    await expect(migrate(urls.ownerUrl, urls.appUrl, both)).rejects.toThrow(
      '"mine" on workspaces is RESTRICTIVE',
    );
    const wide = migrationsFolder(Infinity, backfill, "create policy mine on tasks using (true)");
    await expect(migrate(urls.ownerUrl, urls.appUrl, wide)).rejects.toThrow(
      '"mine" on tasks would reach past',
    );
    expect(await filled()).toHaveLength(0);
    await migrate(urls.ownerUrl, urls.appUrl, migrationsFolder(Infinity, backfill));
    expect(await filled()).toHaveLength(20);
  });
});

test("what stands in the way is named, and no table moves", async () => {
  const { urls, sql } = await filledDatabase();
  async function expectRefusal(cause: string | RegExp) {
    const { code, output } = await run(urls);
    expect(output).toMatch(cause);
    expect([code, await placed(sql)]).toEqual([1, []]);
  }

  await sql`create unique index across_tenants on workspaces (name)`;
  await expectRefusal(/No table has moved: cannot create constraint on "workspaces"/);
  await sql`drop index across_tenants`;

  await sql`delete from drizzle.__drizzle_migrations`;
  await expectRefusal("Run `npm run db:migrate` first");
});
