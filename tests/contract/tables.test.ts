// The isolation contract in SQL, for every declared table. See docs/isolation.md.
import { getTableName, sql } from "drizzle-orm";
import { getTableConfig } from "drizzle-orm/pg-core";
import { beforeAll, describe, expect, test } from "vitest";
import {
  readAsTenant,
  readAsUser,
  readInWorkspaces,
  withProjectTx,
  withUserTx,
  type ProjectScope,
} from "@/lib/db";
import { runInScope } from "@/lib/db/client";
import { pool } from "@/lib/db/pool";
import { overrideSettings } from "@/lib/settings";
import { updatableColumns } from "@/scripts/migrate/access-sql";
import { newMember, newTenant } from "../support/accounts";
import { ok } from "../support/api";
import { CITUS_URL, DENIED, owner, sqlState, unique } from "../support/database";
import { newProject } from "../support/workspaces";
import {
  declarations,
  distinctColumns,
  insertSampleRow,
  isNarrowed,
  ownForeignKeys,
  sampleRow,
  withPlace,
} from "./samples";

// With one connection, each query follows another tenant's on the same session.
overrideSettings({ DATABASE_POOL_SIZE: "1" });

let a: ProjectScope,
  b: ProjectScope,
  colleague: ProjectScope,
  sibling: ProjectScope,
  outsider: ProjectScope;
beforeAll(async () => {
  const admin = await newTenant();
  [a, b] = [await withPlace(admin), await withPlace(await newTenant())];
  colleague = await withPlace(await newMember(admin));
  sibling = { ...a, projectId: await newProject(admin, a.workspaceId) };
  const { id } = await ok(admin.api.post("/api/v1/workspaces", { name: "Other" }));
  outsider = { ...colleague, workspaceId: id, projectId: await newProject(admin, id) };
});

/** Runs one statement as a user and undoes it. Gives its rows, or the SQLSTATE of its failure. */
async function attempt(user: ProjectScope, statement: ReturnType<typeof sql>): Promise<any> {
  let rows;
  const state = await sqlState(
    withProjectTx(user, async (tx) => {
      rows = [...(await tx.execute(statement))];
      throw new Error("undo");
    }),
  );
  return state === "undo" ? rows : state;
}

/** On Citus the login may plan a query, and gets no row. */
async function expectClosedToLogin(name: string) {
  const rows = pool().unsafe(`select from "${name}"`);
  if (CITUS_URL) expect(await rows).toHaveLength(0);
  else expect(await sqlState(rows)).toBe(DENIED);
}

describe.each(declarations.filter(({ scope }) => scope !== "system-wide"))(
  "$name",
  (declaration) => {
    const { name, scope, tenantColumn } = declaration;
    const rights = declaration.rights.tenant ?? {};
    const table = sql.identifier(name);
    const writable = getTableConfig(declaration.table).columns.filter(
      (column) => !column.generated,
    );

    let rowOfA: any, rowOfB: any;
    beforeAll(async () => {
      [rowOfA, rowOfB] = [await sampleRow(declaration, a), await sampleRow(declaration, b)];
    });

    const select = (row: any) => sql`select id from ${table} where id = ${row.id}`;
    function insertCopy(row: any, changes: object) {
      const columns = sql.raw(writable.map((column) => `"${column.name}"`).join());
      const fresh = distinctColumns(declaration)
        .filter((column) => column.getSQLType() === "text")
        .map(({ name }) => [name, unique()]);
      const copy = JSON.stringify({
        ...row,
        id: crypto.randomUUID(),
        ...Object.fromEntries(fresh),
        ...changes,
      });
      return sql`insert into ${table} (${columns})
      select ${columns} from json_populate_record(null::${table}, ${copy}::json) on conflict do nothing`;
    }

    test("T2: a query with no filter sees only the tenant's own rows", async () => {
      for (const [user, own] of [
        [a, rowOfA],
        [b, rowOfB],
      ]) {
        const rows = await attempt(user, sql`select * from ${table}`);
        const tenants = new Set(rows.map((row: any) => row[tenantColumn!]));
        if (scope === "tenant-plus-global") tenants.delete(null);
        expect([...tenants]).toEqual([user.tenantId]);
        expect(rows.map((row: any) => row.id)).toContain(own.id);
      }
    });

    test("T3: another tenant's row cannot be read, changed or deleted by id", async () => {
      const column = sql.identifier(updatableColumns(declaration, rights)[0] ?? "created_at");
      const statements = [
        [rights.select, select(rowOfB)],
        [
          rights.update,
          sql`update ${table} set ${column} = ${column} where id = ${rowOfB.id} returning id`,
        ],
        [rights.delete, sql`delete from ${table} where id = ${rowOfB.id} returning id`],
      ] as const;
      for (const [isGranted, statement] of statements) {
        expect(await attempt(a, statement)).toEqual(isGranted ? [] : DENIED);
        // A foreign key that objects to the delete (23503) has seen the row, too.
        expect(isGranted ? [[{ id: rowOfB.id }], "23503"] : [DENIED]).toContainEqual(
          await attempt(b, statement),
        );
      }
    });

    test("T4: a row cannot be written as another tenant's, or be handed to one", async () => {
      expect(await attempt(a, insertCopy(rowOfA, { [tenantColumn!]: b.tenantId }))).toBe(DENIED);
      expect(await attempt(a, insertCopy(rowOfA, {}))).toEqual(rights.insert ? [] : DENIED);
      const handOver = sql`update ${table} set ${sql.identifier(tenantColumn!)} = ${b.tenantId}`;
      // Citus refuses any change to the shard column before it looks at rights.
      expect([DENIED, ...(CITUS_URL ? ["0A000"] : [])]).toContain(await attempt(a, handOver));
    });

    for (const { columns, foreignColumns, foreignTable } of rights.insert
      ? ownForeignKeys(declaration)
      : []) {
      const pairs = columns
        .map((column, index) => [column, foreignColumns[index].name] as const)
        .filter(([column]) => !column.generated && column.name !== "tenant_id");
      test(`T4: ${pairs.map(([column]) => column.name)} cannot point at another tenant's row`, async () => {
        const pointingAt = async (holder: ProjectScope) => {
          const parent = await sampleRow(
            declarations.find(({ name }) => name === getTableName(foreignTable))!,
            holder,
          );
          return attempt(
            a,
            insertCopy(
              rowOfA,
              Object.fromEntries(pairs.map(([column, target]) => [column.name, parent[target]])),
            ),
          );
        };
        // The foreign key refuses it, or a CHECK that ties that key to the tenant.
        expect(["23503", "23514"]).toContain(await pointingAt(b));
        expect(await pointingAt(a)).toEqual([]);
      });
    }

    test("T7: with no tenant set there are no rows, also right after a tenant was served", async () => {
      expect(await attempt(a, select(rowOfA))).toHaveLength(1);
      await expectClosedToLogin(name);
      await withUserTx(a, (tx) => tx.execute(select(rowOfA)));
      const rows = await runInScope({ role: "tenant" }, "read", (tx) =>
        tx.execute(sql`select from ${table}`),
      );
      expect(rows).toHaveLength(0);
    });

    if (declaration.nullableTenant) {
      test("T4: a tenant cannot write a staff row or a global one", async () => {
        expect(await attempt(a, insertCopy(rowOfA, { tenant_id: null }))).toBe(DENIED);
        const deleted = await attempt(
          a,
          sql`delete from ${table} where tenant_id is null returning id`,
        );
        expect(deleted).toEqual(rights.delete ? [] : DENIED);
      });
    }

    if (scope === "tenant-plus-global") {
      test("global rows are read by every tenant, and changed by none", async () => {
        const globals = await owner`select id from ${owner(name)} where tenant_id is null
          ${declaration.hiddenBy ? owner`and not ${owner(declaration.hiddenBy)}` : owner``}`;
        expect(await attempt(a, sql`select id from ${table} where tenant_id is null`)).toHaveLength(
          globals.length,
        );
        const column = sql.identifier(updatableColumns(declaration, rights)[0]);
        const update = sql`update ${table} set ${column} = ${column} where tenant_id is null returning id`;
        expect(await attempt(a, update)).toEqual([]);
      });
    }

    if (isNarrowed(declaration)) {
      test("T5: a workspace's members see each other's rows", async () => {
        expect(await attempt(colleague, select(rowOfA))).toHaveLength(1);
      });

      test("T6: from another workspace, the row can be neither seen nor written", async () => {
        const ids = (await attempt(outsider, sql`select id from ${table}`)).map(
          ({ id }: any) => id,
        );
        expect(ids).not.toContain(rowOfA.id);
        expect(await attempt(outsider, insertCopy(rowOfA, {}))).toBe(DENIED);
        const move = sql`update ${table} set workspace_id = ${outsider.workspaceId} where id = ${rowOfA.id}`;
        expect(await attempt(a, move)).toBe(DENIED);
      });

      test("T12: with the tenant and user set but no workspace, there are no rows", async () => {
        expect(await attempt(a, select(rowOfA))).toHaveLength(1);
        expect(await readAsUser(a, (tx) => tx.execute(sql`select from ${table}`))).toHaveLength(0);
      });
    }

    if (scope === "project") {
      test("T12: a query with no filter sees nothing from a sibling project, or from no project", async () => {
        const all = sql`select from ${table}`;
        expect(await attempt(a, all)).not.toHaveLength(0);
        expect(await attempt(sibling, all)).toEqual([]);
        expect(await attempt(sibling, insertCopy(rowOfA, {}))).toBe(DENIED);
        const inWorkspace = { ...a, workspaceIds: [a.workspaceId] };
        expect(await readInWorkspaces(inWorkspace, (tx) => tx.execute(all))).toHaveLength(0);
      });
    }

    if (scope === "personal-or-workspace") {
      test("T11: a personal row is its owner's alone", async () => {
        const { id } = await insertSampleRow(declaration, a);
        await owner`update ${owner(name)} set workspace_id = null where id = ${id}`;
        expect(await attempt(a, select({ id }))).toHaveLength(1);
        expect(await attempt(colleague, select({ id }))).toEqual([]);
        expect(await attempt(colleague, insertCopy(rowOfA, { workspace_id: null }))).toBe(DENIED);
      });
    }

    if (scope === "user") {
      test("T11: a colleague neither sees the row nor writes one in its user's name", async () => {
        expect(await attempt(a, select(rowOfA))).toHaveLength(1);
        expect(await attempt(colleague, select(rowOfA))).toEqual([]);
        expect(await attempt(colleague, insertCopy(rowOfA, {}))).toBe(DENIED);
      });

      test("T12: with the tenant set but no user, there are no rows", async () => {
        expect(await attempt(a, select(rowOfA))).toHaveLength(1);
        expect(await readAsTenant(a, (tx) => tx.execute(sql`select from ${table}`))).toHaveLength(
          0,
        );
      });
    }
  },
);

describe.each(declarations.filter(({ scope }) => scope === "system-wide"))(
  "$name",
  ({ name, rights }) => {
    test("only the roles that it names can read it", async () => {
      await expectClosedToLogin(name);
      const asTenant = readAsTenant(a, (tx) =>
        tx.execute(sql`select from ${sql.identifier(name)}`),
      );
      expect(await sqlState(asTenant)).toBe(rights.tenant?.select ? "ok" : DENIED);
    });
  },
);
