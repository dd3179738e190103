import { randomUUID } from "node:crypto";
import fs from "node:fs";
import { pipeline } from "node:stream/promises";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { removeObjectsJob } from "@/lib/storage/objects";
import { newMember, newStaff, newTenant, signIn, type Tenant } from "@/tests/support/accounts";
import { client, ok, statusOf } from "@/tests/support/api";
import {
  dataIn,
  exportToFile,
  filesOnDisk,
  forge,
  rowsIn,
  scratchFile,
  unzip,
} from "@/tests/support/archives";
import { newDataDir, runCommand } from "@/tests/support/commands";
import { CITUS_URL, owner, unique } from "@/tests/support/database";
import { migratedDatabase, shardByTenant } from "@/tests/support/installation";
import { download, firstWorkspace, newProject, uploadFile } from "@/tests/support/workspaces";
import { eraseJob } from "../deletion/jobs";
import { exportArchive } from "./export";
import { importArchive } from "./import";

async function erase({ tenantId }: { tenantId: string }) {
  await owner`update tenants set status = 'DELETED', deleted_at = now() - interval '31 days' where id = ${tenantId}`;
  await eraseJob.run(null, tenantId);
}

async function furnish(admin: Tenant) {
  const workspaceId = await firstWorkspace(admin);
  await ok(
    admin.api.post(`/api/v1/projects/${await newProject(admin, workspaceId)}/tasks`, {
      title: "T",
    }),
  );
  await ok(admin.api.post("/api/v1/workspaces", { name: "Zoë" }));
  await ok(
    admin.api.post("/api/v1/invitations", { email: `${unique()}@example.com`, role: "Viewer" }),
  );
  await uploadFile(admin.api, "shared", { workspaceId });
  const member = await newMember(admin);
  await ok(member.api.post("/api/v1/two-factor"));
  return { member, file: await uploadFile(member.api, "personal") };
}

const text = fc
  .string({
    unit: fc.oneof(
      fc.string({ unit: "binary", minLength: 1, maxLength: 1 }),
      fc.constantFrom(..."\n\r\t\\\"'\u2028{,"),
    ),
  })
  .map((value) => value.replaceAll("\0", ""));
const micros = fc.bigInt(-(10n ** 16n), 10n ** 17n).map((count) => `${count} microseconds`);
const json = fc.constantFrom(
  "null",
  '"null"',
  '{"big": 12345678901234567890.120}',
  '{"a": [1, {"b": "\\u2028"}]}',
);

test("export, import, export gives equal data, to the microsecond", async () => {
  const admin = await newTenant();
  const { tenantId } = admin;
  await furnish(admin);
  // As the database has them, so that a fault on the way out cannot hide one on the way in.
  const stored = () => owner`
    select to_jsonb(w)::text from workspaces w where tenant_id = ${tenantId}
    union all select to_jsonb(e)::text from audit_events e where tenant_id = ${tenantId} and action = 'test' order by 1`;

  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(text, fc.option(text), micros, json), { minLength: 1, maxLength: 15 }),
      async (rows) => {
        for (const [name, address, age, payload] of rows) {
          await owner`insert into workspaces (tenant_id, name, created_at) values (${tenantId}, ${name}, 'epoch'::timestamptz + ${age}::text::interval)`;
          await owner`insert into audit_events (tenant_id, actor_kind, actor_email, action, resource, payload) values (${tenantId}, 'system', ${address}, 'test', 'tests', ${payload}::text::jsonb)`;
        }
        const [before, file] = [await stored(), await exportToFile(admin)];
        await erase(admin);
        expect(await stored()).toHaveLength(0);
        await importArchive(file);
        expect(await stored()).toEqual(before);
        expect(dataIn(await unzip(await exportToFile(admin)))).toEqual(dataIn(await unzip(file)));
      },
    ),
    { seed: 6, numRuns: 8 },
  );
});

test("a copy beside the original works by itself, and no session or link opens both", async () => {
  const [admin, staff] = [await newTenant(), await newStaff()];
  const { member, file } = await furnish(admin);
  await owner`update tenants set email_domain = ${`${unique()}.example`} where id = ${admin.tenantId}`;
  await ok(admin.api.patch("/api/v1/settings", { auditRetentionDays: 90 }));
  const archive = await exportToFile(admin);
  await expect(importArchive(archive)).rejects.toThrow("Choose another with --slug");
  const copy = await importArchive(archive, unique());
  expect(copy.warnings).toEqual([expect.stringContaining("so this one has none")]);

  const [inCopy, memberInCopy] = [
    await signIn(admin.email, copy.slug),
    await signIn(member.email, copy.slug),
  ];
  expect(await ok(inCopy.api.get("/api/v1/settings"))).toMatchObject({ auditRetentionDays: 90 });
  expect(await (await download(memberInCopy.api, file.id)).text()).toBe("personal");
  expect(await statusOf(inCopy.api.get(`/api/v1/files/${file.id}`))).toBe(404);
  expect(await statusOf(admin.api.get(`/api/v2/${copy.slug}/workspaces`))).toBe(404);
  const hashes =
    await owner`select distinct token_hash from invitations where tenant_id in (${admin.tenantId}, ${copy.tenantId})`;
  expect(hashes).toHaveLength(2);

  const [license] = (await ok(inCopy.api.get("/api/v1/licenses"))).data;
  await ok(staff.api.put(`/api/v2/sys/subscriptions/${license.id}/cancel`));
  expect([
    await statusOf(inCopy.api.get("/api/v1/workspaces")),
    await statusOf(admin.api.get("/api/v1/workspaces")),
  ]).toEqual([403, 200]);
  const secretsOf = async (tenant: { tenantId: string }) =>
    rowsIn(await unzip(await exportToFile(tenant)), "authenticators").map(
      (row) => row.encrypted_secret,
    );
  expect(await secretsOf(copy)).toEqual([expect.stringMatching(/^[A-Z2-7]{16,}$/)]);
  expect(await secretsOf(copy)).toEqual(await secretsOf(admin));
});

async function otherInstallation() {
  const { appUrl } = await migratedDatabase();
  return { DATABASE_URL: appUrl, AUTH_SECRET: randomUUID(), DATA_DIR: newDataDir() };
}

test("the commands carry a tenant to another installation, with another secret and other role ids", async () => {
  const admin = await newTenant();
  await furnish(admin);
  const { DATABASE_URL, AUTH_SECRET, DATA_DIR } = process.env as Record<string, string>;
  const [there, first, second] = [await otherInstallation(), scratchFile(), scratchFile()];
  const tenant = async (settings: Record<string, string>, ...args: string[]) => {
    const { code, output } = await runCommand(["tenant", ...args], settings);
    expect(code, output).toBe(0);
    return output;
  };
  expect(
    await tenant({ DATABASE_URL, AUTH_SECRET, DATA_DIR }, "export", admin.slug, first),
  ).toContain("workspaces: 2 of 2");
  expect(fs.statSync(first).mode & 0o077).toBe(0);
  await tenant(there, "import", first);
  await tenant(there, "export", admin.slug, second);
  expect(dataIn(await unzip(second))).toEqual(dataIn(await unzip(first)));
  expect(await runCommand(["tenant", "import", first], there)).toMatchObject({
    code: 1,
    output: expect.stringContaining("Nothing was imported"),
  });
});

test("an archive of format 1 opens whole", async () => {
  const fixture = "tests/fixtures/archive-1.zip";
  // It has a row of the sample feature, which a project may have removed.
  const file = fs.existsSync("scripts/seed/demo-customers.ts")
    ? fixture
    : await forge(await unzip(fixture), {}, ({ tables, ...manifest }) => ({
        ...manifest,
        tables: tables.filter(({ name }: any) => name !== "customers"),
      }));
  const { slug } = await importArchive(file, unique());
  const { api } = await signIn("admin@fixture.example", slug);
  expect(await ok(api.get("/api/v1/settings"))).toMatchObject({ auditRetentionDays: null });
  expect((await ok(api.get("/api/v1/workspaces"))).data).toMatchObject([{ name: "General" }]);
  const [{ id }] = (await ok(api.get("/api/v1/files"))).data;
  expect(await (await download(api, id)).text()).toBe("shared");
});

test("it is one snapshot: what changes meanwhile is not in it, and a deleted file still is", async () => {
  const admin = await newTenant();
  const { id } = await uploadFile(admin.api, "kept for the archive");
  // Enough that does not compress to fill the buffers, so that the export waits in the first table.
  await owner`insert into audit_events (tenant_id, actor_kind, action, resource)
    select ${admin.tenantId}, 'system', gen_random_uuid(), gen_random_uuid() from generate_series(1, 20000)`;
  const steps = new Set<string>();
  const { output } = exportArchive({ tenantId: admin.tenantId, kind: "tenant" }, (step) =>
    steps.add(step),
  );
  await expect.poll(() => steps.size).toBe(1);
  await ok(admin.api.post("/api/v1/workspaces", { name: "Too late" }));
  await ok(admin.api.delete(`/api/v1/files/${id}`));
  await removeObjectsJob.run([id], admin.tenantId);
  expect([...steps]).toEqual(["audit_events"]);

  const file = scratchFile();
  await pipeline(output, fs.createWriteStream(file));
  const entries = await unzip(file);
  expect([rowsIn(entries, "workspaces"), entries[`files/personal/files/${id}`]]).toMatchObject([
    [{ name: "General" }],
    "kept for the archive",
  ]);
  await removeObjectsJob.run([id], admin.tenantId);
  expect(filesOnDisk(admin)).toEqual([]);
});

test("a table that is added later travels and is erased, whatever its shape", async () => {
  const admin = await newTenant();
  const migration = `
    create table "Odd ""Nodes""" (
      tenant_id uuid not null references tenants on delete cascade, "No" serial, parent int,
      "apiKey" varchar(8) not null, shape bytea, amount numeric, tags text[], doc json, span interval,
      primary key (tenant_id, "No"), foreign key (tenant_id, parent) references "Odd ""Nodes""" on delete restrict);
    alter table "Odd ""Nodes""" enable row level security;
    create policy custodian on "Odd ""Nodes""" to bulkhead_custodian using (tenant_id = current_setting('app.current_tenant_id')::uuid);
    comment on policy custodian on "Odd ""Nodes""" is '{}';
    grant all on "Odd ""Nodes""" to bulkhead_custodian;
    grant all on sequence "Odd ""Nodes""_No_seq" to bulkhead_custodian;
    insert into "Odd ""Nodes""" select '${admin.tenantId}', n, n % 3000 + 1, 'hush', '\\x00ff', 1e-30, '[0:1]={a,NULL}', E'{ "a" :\\n1}', '1 mon -2 days'
    from generate_series(1, 3000) n`;
  const [create, ...rest] = migration.split(";");
  await owner.unsafe(create);
  if (CITUS_URL) await shardByTenant('Odd "Nodes"');
  for (const statement of rest) await owner.unsafe(statement);
  onTestFinished(async () => void (await owner.unsafe(`drop table "Odd ""Nodes"""`)));
  const stored = () =>
    owner.unsafe(
      `select "No", parent, shape, amount, tags::text, doc::text, span::text from "Odd ""Nodes""" order by 1`,
    );

  const [before, file] = [await stored(), await exportToFile(admin, "tenant")];
  expect(JSON.stringify(await unzip(file))).not.toContain("hush");
  await erase(admin);
  expect(await stored()).toHaveLength(0);
  await importArchive(file);
  expect(await stored()).toEqual(before);
  expect(await owner.unsafe(`select nextval('"Odd ""Nodes""_No_seq"')::int`)).toEqual([
    { nextval: 3001 },
  ]);
  expect(
    await statusOf(
      client().post("/api/v1/auth/token", {
        email: admin.email,
        password: "correct horse battery",
      }),
    ),
  ).toBe(401);
});

test("tables that hang from one that refers to itself travel and are erased", async () => {
  const admin = await newTenant();
  // By name, one child comes before its parent and one after.
  const names = ["nodes", "leaves", "twigs"];
  onTestFinished(async () => void (await owner`drop table if exists ${owner(names)}`));
  for (const name of names) {
    await owner.unsafe(`create table ${name} (
      tenant_id uuid not null, id int, parent int, primary key (tenant_id, id))`);
    if (CITUS_URL) await shardByTenant(name);
    for (const statement of [
      `alter table ${name} add foreign key (tenant_id) references tenants`,
      `alter table ${name} add foreign key (tenant_id, parent) references nodes`,
      `create policy custodian on ${name} to bulkhead_custodian using (true)`,
      `comment on policy custodian on ${name} is '{}'`,
      `grant all on ${name} to bulkhead_custodian`,
      `insert into ${name} values ('${admin.tenantId}', 1, 2), ('${admin.tenantId}', 2, 1)`,
    ])
      await owner.unsafe(statement);
  }
  const counts = () =>
    Promise.all(names.map(async (name) => (await owner`select from ${owner(name)}`).length));

  const file = await exportToFile(admin, "tenant");
  await erase(admin);
  expect(await counts()).toEqual([0, 0, 0]);
  await importArchive(file);
  expect(await counts()).toEqual([2, 2, 2]);
});
