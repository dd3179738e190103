import { getTableConfig } from "drizzle-orm/pg-core";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { readAsUser } from "@/lib/db";
import { detectFraming } from "@/lib/db/citus";
import { listRows } from "@/lib/db/rows";
import { identify } from "@/lib/http/identify";
import type { NamedDeclaration } from "@/scripts/migrate/declared-tables";
import { TEST_SHARDS } from "@/scripts/testing/citus-databases";
import { newTenant, type Tenant } from "../support/accounts";
import { CITUS_URL, superuser, unique } from "../support/database";
import { endpoints } from "./endpoints";
import { declarations, distinctColumns, sampleRow, withPlace } from "./samples";

const sent = vi.hoisted((): any[] => []);
vi.mock("@/lib/db/transaction", async (original) => {
  const real = await original<any>();
  return {
    ...real,
    readOnce: (scope: any, statement: any) => (
      sent.push(statement),
      real.readOnce(scope, statement)
    ),
  };
});

// On Citus, it is each shard that must be well filled.
const SCALE = CITUS_URL ? TEST_SHARDS : 1;
const [TENANTS, ROWS] = [100 * SCALE, 10_000 * SCALE];

// A prepared statement starts with plans for its values. Without Citus it may move to a generic one.
const PLAN_MODES = ["force_custom_plan", ...(CITUS_URL ? [] : ["force_generic_plan"])];

let a: Tenant;
beforeAll(async () => {
  a = await newTenant();
});

/** Copies of one row, spread over made-up tenants, with new values where they must be unique. */
function fillStatement(declaration: NamedDeclaration, id: string) {
  const { columns, uniqueConstraints } = getTableConfig(declaration.table);
  const tenants = uniqueConstraints.some((key) => key.columns.length === 1) ? ROWS : TENANTS;
  const tenant = `case when n % ${tenants} = 0 then tenant_id else md5((n % ${tenants})::text)::uuid end`;
  const copied = columns.filter((column) => !column.generated && column.name !== "id");
  const values = copied.map((column) => {
    const [name, type] = [`"${column.name}"`, column.getSQLType()];
    if (distinctColumns(declaration).includes(column)) return `md5(n::text)::${type}`;
    return type === "uuid" ? `case when ${name} = tenant_id then ${tenant} else ${name} end` : name;
  });
  const table = `"${declaration.name}"`;
  return `insert into ${table} (${copied.map((column) => `"${column.name}"`)})
    select ${values} from ${table}, generate_series(1, ${ROWS - 1}) n where id = '${id}'`;
}

/** The shared helper's queries, and those that the table's own list routes really send. */
async function listQueries(declaration: NamedDeclaration) {
  const caller = await identify(
    new Headers({ authorization: `Bearer ${a.token}` }),
    false,
    undefined,
  );
  const routes = endpoints.filter(
    ({ table, method, hasId }) => table === declaration && method === "GET" && !hasId,
  );
  sent.length = 0;
  for (const input of [{ limit: 20 }, { limit: 20, q: "a" }]) {
    await readAsUser(a, () => listRows(declaration.table as any, input));
    for (const { route } of routes)
      await route.handle(caller, route.input.parse(input), new Headers());
  }
  // A route may first read another table, such as the caller's workspaces.
  return sent.filter(({ text }) => text.includes(`from "${declaration.name}"`));
}

describe.each(declarations.filter(({ tenantColumn }) => tenantColumn === "tenant_id"))(
  "$name",
  (declaration) => {
    test("T8: listing and searching a well-filled table use an index that starts with the tenant", async () => {
      const { id } = await sampleRow(declaration, a);
      const [queries, place] = [await listQueries(declaration), await withPlace(a)];

      expect(queries.length).toBeGreaterThanOrEqual(2);

      await superuser.begin(async (sql) => {
        const framing = await detectFraming(sql);
        for (const statement of framing.begin.slice(1)) await sql.unsafe(statement);
        // Only the filling is privileged: it skips foreign keys. The plans are the tenant role's.
        await sql`set local session_replication_role = replica`;
        await sql.unsafe(fillStatement(declaration, id));
        await sql`analyze ${sql(declaration.name)}`;
        const scope = { role: "tenant", ...place, workspaceIds: `{${place.workspaceId}}` } as const;
        for (const statement of framing.changeScope(scope, undefined)) await sql.unsafe(statement);

        for (const { text, parameters } of queries) {
          const name = unique("list_");
          await sql.unsafe(`prepare ${name} as ${text}`);
          for (const mode of PLAN_MODES) {
            await sql.unsafe(`set local plan_cache_mode = ${mode}`);
            const literals = parameters.map(
              (value: unknown) => `$value$${Array.isArray(value) ? `{${value}}` : value}$value$`,
            );
            const plan = (await sql.unsafe(`explain execute ${name}(${literals})`).values()).join(
              "\n",
            );
            expect(plan).toMatch(
              new RegExp(
                `(using|on) ${declaration.name}_\\w+ .*\\n\\s*Index Cond: \\(+tenant_(id|key) = `,
              ),
            );
            expect(plan).not.toMatch(new RegExp(`Seq Scan on ${declaration.name}(_\\d+)? `));
          }
        }
        await sql.rollback();
      });
    });
  },
);
