// For every declared table, the policies that the contract does not reach: those of the other roles,
// and the tenant's where a narrower one stands in front of it.
import { sql, type SQL } from "drizzle-orm";
import { getTableConfig, type PgColumn } from "drizzle-orm/pg-core";
import { beforeAll, describe, expect, test } from "vitest";
import { declarations, sampleRow, withPlace } from "@/tests/contract/samples";
import { newTenant, type Tenant } from "@/tests/support/accounts";
import { connect, DENIED, owner, sqlState } from "@/tests/support/database";
import { readAsTenant, readInProject, type Tx } from ".";
import { readAsStaff, readBeforeSignIn, withCustodianTx } from "./privileged";

const ownerAtRest = connect(process.env.TEST_OWNER_URL!);

let a: Tenant, b: Tenant;
beforeAll(async () => {
  [a, b] = [await newTenant(), await newTenant()];
});

const running = (statement: SQL) => (tx: Tx) => tx.execute(statement);
const asStaff = ({ userId }: Tenant, statement: SQL) =>
  readAsStaff({ tenantId: null, userId }, running(statement));

/** A statement that writes a row again. A policy judges it before the conflict makes it do nothing. */
function insertAgain({ name, table }: (typeof declarations)[number], row: object) {
  const stored = getTableConfig(table).columns.filter((column) => !column.generated);
  const columns = stored.map((column) => `"${column.name}"`).join();
  return `insert into "${name}" (${columns}) select ${columns}
    from json_populate_record(null::"${name}", $row$${JSON.stringify(row)}$row$) on conflict do nothing`;
}

function anyValue(column: PgColumn) {
  const type = column.getSQLType();
  if (type === "uuid") return crypto.randomUUID();
  if (/^(date|timestamp)/.test(type)) return "2999-01-01";
  return column.enumValues?.[0] ?? (/json|\[]/.test(type) ? {} : "1");
}

describe.each(declarations)("$name", (declaration) => {
  const { name, scope, rights, tenantColumn } = declaration;
  const isShared = ["tenant", "tenant-plus-global"].includes(scope);
  const all = sql`select from ${sql.identifier(name)} limit 1`;
  const select = (row: any) => sql`select from ${sql.identifier(name)} where id = ${row.id}`;

  let rowOfA: any, rowOfB: any;
  beforeAll(async () => {
    if (tenantColumn) {
      [rowOfA, rowOfB] = [await sampleRow(declaration, a), await sampleRow(declaration, b)];
      return;
    }
    [rowOfA] = await owner`select * from ${owner(name)} limit 1`;
    if (rowOfA) return;
    const { columns } = getTableConfig(declaration.table);
    const required = columns.filter((column) => column.notNull && !column.hasDefault);
    const row = Object.fromEntries(required.map((column) => [column.name, anyValue(column)]));
    [rowOfA] =
      await owner`insert into ${owner(name)} ${required[0] ? owner(row) : owner`default values`} returning *`;
    return () => owner`delete from ${owner(name)}`;
  });

  test("the owner reaches rows during maintenance, and at no other time", async () => {
    for (const [connection, count, writing] of [
      [owner, 1, "ok"],
      [ownerAtRest, 0, DENIED],
    ] as const) {
      expect(await connection`select from ${connection(name)} limit 1`).toHaveLength(count);
      expect(await sqlState(connection.unsafe(insertAgain(declaration, rowOfA)))).toBe(writing);
    }
  });

  if (!tenantColumn) {
    const readers = {
      tenant: () => readAsTenant(a, running(all)),
      staff: () => asStaff(a, all),
      signIn: () => readBeforeSignIn(running(all)),
    };
    test.each(Object.entries(readers))("the %s role reads it only if named", async (role, read) => {
      if (rights[role]?.select) expect(await read()).toHaveLength(1);
      else expect(await sqlState(read())).toBe(DENIED);
    });
    return;
  }

  if (!isShared) {
    test("the ids of another tenant's user, workspace and project open nothing of theirs", async () => {
      const inB = await withPlace(b);
      const read = (tenantId: string) =>
        readInProject({ ...inB, tenantId }, running(select(rowOfB)));
      expect(await read(b.tenantId)).toHaveLength(1);
      expect(await read(a.tenantId)).toHaveLength(0);
    });
  }

  test("the custodian reads and writes the rows of one tenant, and of no other", async () => {
    const asCustodian = (statement: SQL) => withCustodianTx(a.tenantId, running(statement));
    const write = (row: any) => sqlState(asCustodian(sql.raw(insertAgain(declaration, row))));
    expect(await asCustodian(select(rowOfA))).toHaveLength(1);
    expect(await asCustodian(select(rowOfB))).toHaveLength(0);
    expect([await write(rowOfA), await write(rowOfB)]).toEqual(["ok", DENIED]);
  });

  test("staff read every tenant's rows if they are named, but no other user's own", async () => {
    if (!rights.staff?.select) return expect(await sqlState(asStaff(a, all))).toBe(DENIED);
    if (isShared || scope === "user") expect(await asStaff(a, select(rowOfA))).toHaveLength(1);
    expect(await asStaff(a, select(rowOfB))).toHaveLength(isShared ? 1 : 0);
  });

  test("a sign-in looks in every tenant if it is named, and else in none", async () => {
    for (const row of [rowOfA, rowOfB]) {
      const read = readBeforeSignIn(running(select(row)));
      if (rights.signIn?.select) expect(await read).toHaveLength(1);
      else expect(await sqlState(read)).toBe(DENIED);
    }
  });
});
