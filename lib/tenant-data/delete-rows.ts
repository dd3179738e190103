import { sql } from "drizzle-orm";
import type { Tx } from "../db";
import { discardObjects } from "../storage/objects";
import {
  asOneStatement,
  inOrderOfReference,
  inTenant,
  onlyTable,
  type LiveTable,
} from "./catalogue";
import { objectIdsOf, type Selector } from "./user-rows";

/** In one statement, so that their references to each other do not matter. */
export async function deleteRows(tx: Tx, tables: LiveTable[], select: Selector): Promise<void> {
  // Citus may run its parts one by one, so children still come first.
  const { ordered, tangle } = inOrderOfReference(tables, { ignoresSelf: true });
  const deletions = [...tangle, ...ordered.toReversed()].flatMap((table) => {
    const where = select(table);
    return where
      ? sql`delete from ${onlyTable(table)} where ${inTenant(table)} and (${where})`
      : [];
  });
  if (deletions.length > 0) await tx.execute(asOneStatement(deletions));
}

export async function deleteRowsAndObjects(
  tx: Tx,
  tables: LiveTable[],
  select: Selector,
): Promise<void> {
  const objectIds = await objectIdsOf(tx, tables, select);
  await deleteRows(tx, tables, select);
  await discardObjects(tx, objectIds);
}

/** Deletes some of the tenant's rows, and says whether there were any. */
export async function deleteBatch(tx: Tx, table: LiveTable): Promise<boolean> {
  const rows = sql`${onlyTable(table)} where ${inTenant(table)}`;
  const some = await tx.execute(sql`
    with gone as (delete from ${rows} and ctid = any (array(select ctid from ${rows} limit 5000)) returning 1)
    select from gone limit 1`);
  return some.length > 0;
}
