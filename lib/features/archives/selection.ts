// What each kind of archive holds.
import { sql, type SQL } from "drizzle-orm";
import { travelOf, type LiveColumn, type LiveTable } from "@/lib/tenant-data/catalogue";
import type { TextRow } from "@/lib/tenant-data/read-rows";
import { dependentRowsOf, objectsOf } from "@/lib/tenant-data/user-rows";
import { CREDENTIALS, isReadable, withoutValues, type Readable } from "../audit/readable";

export type ExportOrder = { tenantId: string } & (
  { kind: "full" | "tenant" } | { kind: "user"; userId: string; readable?: Readable }
);

export interface Selected {
  table: LiveTable;
  where: SQL;
  columns: LiveColumn[];
  withheld: LiveColumn[];
}

/** A person also gets the rows that never travel, such as their sessions, without the secrets in them. */
function rowsOfUser(tables: LiveTable[], table: LiveTable, userId: string): SQL | undefined {
  if (table.name === "users") return sql`id = ${userId}`;
  if (table.name === "audit_events") return sql`${userId} in (actor_id, target_user_id)`;
  if (table.name !== "stored_objects") return dependentRowsOf(table, userId);
  return sql`id in (${objectsOf(tables, (other) => dependentRowsOf(other, userId))})`;
}

/** What a person once did to a resource that they may no longer read comes without its values. */
export function asShownTo(order: ExportOrder, table: LiveTable, row: TextRow): TextRow {
  if (order.kind !== "user" || table.name !== "audit_events") return row;
  const resource = row.resource ?? "";
  const isOwn =
    CREDENTIALS.includes(resource) || [row.target_user_id, row.resource_id].includes(order.userId);
  if (isOwn || isReadable(order.readable ?? null, resource)) return row;
  const payload = JSON.parse(row.payload ?? "{}") as Record<string, unknown>;
  return { ...row, payload: JSON.stringify(withoutValues(payload)) };
}

export function selectFor(order: ExportOrder, tables: LiveTable[]): Selected[] {
  const travelling = order.kind === "full" ? ["always", "private"] : ["always"];
  return tables.flatMap((table) => {
    const where =
      order.kind === "user"
        ? rowsOfUser(tables, table, order.userId)
        : travelling.includes(table.rules.rows ?? "always") && sql`true`;
    const columns = table.columns.filter((column) => travelling.includes(travelOf(table, column)));
    const withheld = table.columns.filter((column) => !columns.includes(column));
    return where ? { table, where, columns, withheld } : [];
  });
}
