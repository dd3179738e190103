// Mistakes in a declaration or a custom migration that would show one tenant's rows to another, each
// beside sound code that looks like it.
import { sql } from "drizzle-orm";
import { foreignKey, pgPolicy, pgRole, text, uuid } from "drizzle-orm/pg-core";
import { generateDrizzleJson, generateMigration } from "drizzle-kit/api";
import { beforeAll, expect, test } from "vitest";
import { APPEND, CREDENTIAL_RIGHTS, declarationOf, READ, READ_WRITE } from "@/lib/db/declarations";
import { systemTable, tenantTable, userTable } from "@/lib/db/tables";
import { projectTable, workspaceTable } from "@/lib/db/workspace-tables";
import { workspaces } from "@/lib/features/workspaces/table";
import { connect, emptyDatabase } from "@/tests/support/database";
import { changedAccessBlocks, withReasons } from "../migrate/access-sql";
import { declaredTables } from "../migrate/declared-tables";
import { migrate } from "../migrate/migrate";
import { migrationHistory } from "../migrate/migration-files";
import { auditCatalogue } from "./catalogue";
import { auditReferences } from "./references";

const starter = await declaredTables();
let superuser: ReturnType<typeof connect>, database: string;

beforeAll(async () => {
  const { ownerUrl, appUrl, superuserUrl } = await emptyDatabase();
  await migrate(ownerUrl, appUrl);
  [superuser, database] = [connect(superuserUrl), new URL(appUrl).pathname.slice(1)];
});

const named = (table: any) => ({ ...declarationOf(table)!, name: "planted" });
const asOwner = (statements: string) => `set local role bulkhead_owner; ${statements}; reset role`;

/** The migration that `db:generate` would write for a table and what is exported beside it. */
async function migrationOf(exported: any[]) {
  const statements = await generateMigration(
    generateDrizzleJson({}),
    generateDrizzleJson({ ...exported } as any),
  );
  const declarations = [named(exported[0])];
  return [
    withReasons(statements.join("\n"), declarations),
    ...changedAccessBlocks(declarations, ""),
  ].join("\n");
}

/** Plants a custom migration or a declaration, audits as the app's login, and undoes it. */
async function audit(planted: any, tableFile = "") {
  const exported = typeof planted === "string" ? undefined : [planted].flat();
  const migration = exported ? await migrationOf(exported) : planted.replace("$database", database);
  return superuser.begin(async (sql) => {
    await sql.unsafe(`${migration}\n; set local session authorization bulkhead_app`);
    const findings = await auditCatalogue(sql as any, {
      declarations: exported ? [...starter, named(exported[0])] : starter,
      history: `${migrationHistory()}\n${migration}`,
      login: "bulkhead_app",
      sources: [
        { file: "table.ts", text: tableFile },
        { file: "custom.sql", text: `-- planted; on tasks\n${migration}` },
      ],
    });
    await sql.rollback();
    return findings;
  });
}

const open = { using: sql`true` };
const withPolicy = (name: string, config: object, declare: any = tenantTable) =>
  declare("planted", { note: text("note") }, { constraints: () => [pgPolicy(name, config)] });
function withLinked(config: object) {
  const table = tenantTable("planted", {});
  return [table, pgPolicy("linked", config).link(table)];
}
const shared = (rights: object) =>
  systemTable("planted", { note: text("note") }, { reason: "shared", rights });
const handMade = (more: string) =>
  `-- system-wide: a look-up\ncreate table planted (code text); ${more}`;
const routine = (rest: string, returns = "text") =>
  `create function planted() returns ${returns} ${rest}`;
const plpgsql = (body: string) => routine(`language plpgsql as $$ begin ${body}; end $$`, "void");
const DEFINER = "security definer set search_path = public, pg_temp";
const definer = (body: string) => routine(`language sql ${DEFINER} as $$ ${body} $$`);
const MAINTAIN = "set_config('app.maintenance', 'on', true)";
const SECRETS = "-- system-wide: for staff\ncreate table ledger (code text)";

const MISTAKES: Record<string, Record<string, any>> = {
  "policy-widens": {
    "an open policy in constraints": withPolicy("open", open),
    "one for the tenant role, to read": withPolicy("public", {
      for: "select",
      to: "bulkhead_tenant",
      using: sql`note = 'public'`,
    }),
    "one to insert": withPolicy("drop_box", { for: "insert", withCheck: sql`true` }),
    "one on a user's table": withPolicy(
      "admins",
      { to: pgRole("bulkhead_tenant").existing(), ...open },
      userTable,
    ),
    "one with the name of another scope's": withPolicy("global", {
      for: "select",
      to: "bulkhead_tenant",
      ...open,
    }),
    "a linked one": withLinked(open),
    "one in a custom migration": "create policy open on tasks for select using (true)",
    "one for the owner": "create policy reports on tasks to bulkhead_owner using (true)",
    "one with a standard name": "create policy staff on tasks to bulkhead_staff using (true)",
    "one on a hand-made table": handMade("create policy open on planted using (true)"),
    "a table made the child of a shared one":
      "-- system-wide: a base\ncreate table planted (title text); alter table tasks inherit planted",
  },
  "function-changes-scope": {
    "a definer that turns on maintenance": definer(`select ${MAINTAIN}`),
    "an invoker that picks a tenant": routine(
      "language sql as $$ select pg_catalog.set_config('app.current_tenant_id', 'x', true) $$",
    ),
    "a setting's name in a variable": plpgsql(
      "perform set_config('app.' || 'maintenance', 'on', true)",
    ),
    "SET LOCAL": plpgsql("set /* briefly */ local app.current_user_id = ''"),
    "SET ROLE": plpgsql("set role bulkhead_staff"),
    "a built statement": plpgsql("execute format('SET LOCAL app.current_tenant_id = %L', 1)"),
    "BEGIN ATOMIC": routine(`language sql begin atomic select ${MAINTAIN}; end`),
    RETURN: routine(`language sql return ${MAINTAIN}`),
    "a SET clause": routine("language sql set app.maintenance = 'on' as 'select 1::text'"),
    "a SET clause for the role": routine(
      "language sql set role = bulkhead_staff as 'select 1::text'",
    ),
    "a SET clause added later":
      "alter function bulkhead.new_id set app.current_workspace_ids = '{}'",
    "a procedure": "create procedure planted() language sql as 'reset role'",
    "an argument's default": `create function planted(a text default ${MAINTAIN}) returns text language sql return a`,
    "a view": `create view planted with (security_invoker) as select ${MAINTAIN}`,
    "a column's default": `alter table tasks alter notes set default ${MAINTAIN}`,
    "a check": `alter table tasks add constraint odd check (${MAINTAIN} = 'on')`,
    "a rule": `create rule odd as on insert to tasks do also select ${MAINTAIN}`,
    "a restrictive policy": `create policy odd on tasks as restrictive using (${MAINTAIN} = 'on')`,
    "a trigger's condition": handMade(
      `create trigger odd before update on planted for each row when (${MAINTAIN} = 'on') execute function suppress_redundant_updates_trigger()`,
    ),
  },
  "definer-skips-rls": {
    "a read of the queue": asOwner(
      definer("select payload::text from graphile_worker._private_jobs"),
    ),
    "a job for any tenant": asOwner(definer("select graphile_worker.add_job('any', '{}')::text")),
    "the queue through a helper": asOwner(
      `create function helper() returns text language sql as 'select key from graphile_worker.jobs'; ${definer("select helper()")}`,
    ),
    "a table that is closed to tenants": asOwner(
      `\n${SECRETS}; ${definer("select code from ledger")}`,
    ),
    "a write to a table that all tenants read": asOwner(
      `\n${SECRETS}; grant select on ledger to bulkhead_tenant; ${definer("insert into ledger values ('x') returning code")}`,
    ),
    "a rule that copies rows out": asOwner(
      `\n${SECRETS}; create rule copy as on insert to tasks do also insert into ledger values (new.title)`,
    ),
    TRUNCATE: asOwner(definer("truncate tasks; select ''")),
    "SQL from an argument": asOwner(
      `create function planted(q text) returns void language plpgsql ${DEFINER} as $$ begin execute q; end $$`,
    ),
    "a superuser's": definer("select title from tasks"),
    "the staff role's": `${definer("select email from users")}; alter function planted owner to bulkhead_staff`,
  },
  "shared-table-writable": {
    "a systemTable that tenants read and write": shared({ tenant: READ_WRITE }),
    "one that they read and add to": shared({ tenant: APPEND }),
    "one that they update": shared({ tenant: { select: true, update: ["note"] } }),
    "a hand-made one": handMade("grant select, insert on planted to bulkhead_tenant"),
    "one through PUBLIC and a column": handMade(
      "grant select on planted to public; grant insert (code) on planted to bulkhead_tenant",
    ),
  },
  "rights-widen": {
    "sign-in on a user's table": userTable(
      "planted",
      {},
      { rights: { tenant: READ_WRITE, signIn: READ } },
    ),
    "sign-in on a workspace's": workspaceTable("planted", {}, { rights: CREDENTIAL_RIGHTS }),
    "sign-in on a project's": projectTable("planted", {}, { rights: { signIn: APPEND } }),
  },
  "default-scope": {
    "maintenance for the database": "alter database $database set app.maintenance = 'on'",
    "maintenance for the owner": "alter role bulkhead_owner set app.maintenance = 'on'",
    "a tenant for the login":
      "alter role bulkhead_app in database $database set app.current_tenant_id = 'x'",
    "a role for the login": "alter role bulkhead_app set role = bulkhead_staff",
  },
  "role-widens": {
    "staff to tenants": "grant bulkhead_staff to bulkhead_tenant",
    "the custodian to tenants": "grant bulkhead_custodian to bulkhead_tenant",
    "all data to tenants": "grant pg_read_all_stats to bulkhead_tenant",
    "the queue to tenants": "grant usage on schema graphile_worker to bulkhead_tenant",
  },
};

const SOUND = {
  "a restrictive policy in constraints": withPolicy("live", {
    as: "restrictive",
    using: sql`note in ('a', 'b')`,
  }),
  "one for a role": withPolicy("live", {
    as: "restrictive",
    to: pgRole("bulkhead_tenant").existing(),
    ...open,
  }),
  "a linked one": withLinked({ as: "restrictive", ...open }),
  "one in a custom migration": "create policy live on tasks as restrictive using (title <> '')",
  "a function that reads the scope": routine(
    "language sql return current_setting('app.current_tenant_id')",
  ),
  "one that sets another setting": routine(
    "language sql set work_mem = '8MB' return set_config('app.locale', 'de', true)",
  ),
  "one that updates a column named role": plpgsql("update workspace_members set role = 'viewer'"),
  "one with a comment on it": plpgsql("-- it's not to set role bulkhead_staff\nperform 1"),
  "an invoker that builds SQL": plpgsql("execute 'select count(*) from tasks'"),
  "a definer under forced RLS": asOwner(definer("select title from tasks")),
  "one that reads a look-up": asOwner(
    `\n${SECRETS}; grant select on ledger to bulkhead_tenant; ${definer("select code from ledger")}`,
  ),
  "one that queues a job": asOwner(definer("select bulkhead.enqueue_job('any', '{}')::text")),
  "one that the app cannot call": asOwner(
    `${definer("select key from graphile_worker.jobs")}; revoke all on function planted from public`,
  ),
  "a view that reads the scope":
    "create view planted with (security_invoker) as select current_setting('app.current_user_id')",
  "a systemTable that staff write and tenants read": shared({ tenant: READ, staff: READ_WRITE }),
  "one that tenants add to and staff read": shared({ tenant: { insert: true }, staff: READ }),
  "a hand-made look-up": handMade("grant select on planted to public"),
  "a user's credentials": userTable("planted", {}, { rights: CREDENTIAL_RIGHTS }),
  "staff on a workspace's table, whom its scope binds": workspaceTable(
    "planted",
    {},
    { rights: { tenant: READ_WRITE, staff: READ } },
  ),
  "sign-in on a tenant's table": tenantTable(
    "planted",
    {},
    { rights: { tenant: READ_WRITE, signIn: READ } },
  ),
  "a time limit for the login": "alter role bulkhead_app set statement_timeout = '1min'",
  "a role for reports": "create role planted; grant select on tasks to planted",
};

const mistakes = Object.entries(MISTAKES).flatMap(([rule, cases]) =>
  Object.entries(cases).map(([name, planted]) => [rule, name, planted] as const),
);

test.each(mistakes)("%s names %s, and says where", async (rule, _, planted) => {
  expect((await audit(planted)).map(({ rule, at }) => [rule, at])).toEqual([
    [rule, expect.stringMatching(/^custom\.sql:([2-9]|\d\d)$/)],
  ]);
});

test.each(Object.entries(SOUND))("passes %s", async (_, planted) => {
  expect(await audit(planted)).toEqual([]);
});

const TABLE_FILE = `export const other = tenantTable("other", { note: text("note") });
export const planted = tenantTable(
  "planted",
  { note: text("note") },
  { constraints: () => [pgPolicy("open", { using: sql\`true\` })] },
);`;

test.each([
  ["table.ts:5", withPolicy("open", open)],
  ["table.ts:4", tenantTable("planted", { note: text("note").unique() })],
  ["table.ts:2", shared({ tenant: READ_WRITE })],
  ["custom.sql:4", "select 1;\n-- why\ncreate policy open\n on tasks using (true);\nselect 1"],
  ["custom.sql:3", "select 1;\nalter policy tenant on tasks using (true)"],
  [
    "custom.sql:3",
    "select 1;\ngrant select on tasks to bulkhead_app;\nalter table tasks add x int",
  ],
  ["custom.sql:2", "create view planted as select 1;\ncomment on view planted is ''"],
])("finding %# is placed at %s", async (at, planted) => {
  expect([...new Set((await audit(planted, TABLE_FILE)).map((finding) => finding.at))]).toEqual([
    at,
  ]);
});

test("a policy that takes a standard one's place is named before any migration", async () => {
  const declarations = [
    ...starter,
    named(withPolicy("tenant", { to: "bulkhead_tenant", ...open })),
  ];
  const findings = await auditCatalogue(superuser, {
    declarations,
    history: migrationHistory(),
    login: "bulkhead_app",
  });
  expect(findings.map(({ rule }) => rule)).toEqual(["not-migrated", "policy-widens"]);
});

test("the project's own files are searched by default", async () => {
  const declarations = starter.filter(({ name }) => name !== "rate_limits");
  const history = migrationHistory().replace(/-- system-wide: one switch.*/, "");
  const findings = await auditCatalogue(superuser, {
    declarations,
    history,
    login: "bulkhead_app",
  });
  expect(findings.map(({ at }) => at)).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^lib\/features\/system\/table\.ts:\d+$/),
      expect.stringMatching(/^drizzle\/0001_core\.sql:\d+$/),
    ]),
  );
});

test(".references() is named with the foreign key to write, which passes", async () => {
  const column = () => uuid("note");
  const wrong = tenantTable("planted", { note: column().references(() => workspaces.id) });
  expect(auditReferences([named(wrong)], [{ file: "table.ts", text: TABLE_FILE }])).toMatchObject([
    {
      at: "table.ts:4",
      problem: expect.stringContaining(
        "columns: [t.tenantId, t.note], foreignColumns: [workspaces.tenantId, workspaces.id]",
      ),
    },
  ]);
  await expect(audit(wrong)).rejects.toMatchObject({ code: "42830" });

  const right = tenantTable(
    "planted",
    { note: column() },
    {
      constraints: (t) => [
        foreignKey({
          name: "planted_note_fk",
          columns: [t.tenantId, t.note],
          foreignColumns: [workspaces.tenantId, workspaces.id],
        }),
      ],
    },
  );
  expect(await audit(right)).toEqual([]);
});
