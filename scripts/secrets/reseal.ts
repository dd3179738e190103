// Encrypts every column that a table declares as `sealed` anew, under today's AUTH_SECRET.
import { isNull, sql, type SQL } from "drizzle-orm";
import { withAccountTx } from "@/lib/auth/account-scope";
import type { Tx } from "@/lib/db";
import { withCustodianTx, withSystemTx } from "@/lib/db/privileged";
import { tenants } from "@/lib/features/tenants/table";
import { users } from "@/lib/features/users/table";
import { reencrypt } from "@/lib/secrets";
import { inTenant, onlyTable, readLiveTables, type LiveTable } from "@/lib/tenant-data/catalogue";
import { convertSealed } from "@/lib/tenant-data/convert-rows";
import type { TextRow } from "@/lib/tenant-data/read-rows";

export interface Tally {
  resealed: number;
  /** For each table, how many of its values neither secret opens. They are left as they are. */
  unreadable: Map<string, number>;
}

async function resealRows(tx: Tx, table: LiveTable, within: SQL, tally: Tally): Promise<void> {
  const texts = table.columns.map(({ name }) => sql`${sql.identifier(name)}::text`);
  const rows = await tx.execute<TextRow>(
    sql`select ${sql.join(texts, sql`, `)} from ${onlyTable(table)} where ${within}`,
  );
  for (const row of rows) {
    const fresh = convertSealed(table, { ...row }, (context, value) => {
      const resealed = reencrypt(context, value);
      if (!resealed) tally.unreadable.set(table.name, (tally.unreadable.get(table.name) ?? 0) + 1);
      return resealed ?? value;
    });
    for (const name of Object.keys(row).filter((name) => fresh[name] !== row[name])) {
      // By its old value too, so that a secret which has been replaced meanwhile stays replaced.
      const column = sql.identifier(name);
      await tx.execute(sql`update ${onlyTable(table)} set ${column} = ${fresh[name]}
        where ${within} and id = ${row.id} and ${column} = ${row[name]}`);
      tally.resealed++;
    }
  }
}

/** One tenant at a time, so it can run beside the app, and again after an interruption. */
export async function resealSecrets(): Promise<Tally> {
  const tally: Tally = { resealed: 0, unreadable: new Map() };
  const [allTables, allTenants, allStaff] = await withSystemTx((tx) =>
    Promise.all([
      readLiveTables(tx),
      tx.select({ id: tenants.id }).from(tenants),
      tx.select({ id: users.id }).from(users).where(isNull(users.tenantId)),
    ]),
  );
  const tables = allTables.filter(({ rules }) => rules.sealed);
  for (const { id } of allTenants) {
    await withCustodianTx(id, async (tx) => {
      for (const table of tables) await resealRows(tx, table, inTenant(table), tally);
    });
  }

  // The staff have no tenant, and so no custodian. Each is shown their own rows alone.
  const ofStaff = tables.filter(
    ({ key, policies }) => key.includes("tenant_key") && policies.includes("staff"),
  );
  for (const { id: userId } of allStaff) {
    await withAccountTx({ tenantId: null, userId }, async (tx) => {
      for (const table of ofStaff) await resealRows(tx, table, sql`tenant_id is null`, tally);
    });
  }
  return tally;
}
