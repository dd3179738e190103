import { getTableName } from "drizzle-orm";
import { getTableConfig, type PgColumn, type PgTable } from "drizzle-orm/pg-core";
import { declarationOf } from "@/lib/db/declarations";
import type { Service } from "../licenses/services";
import { projects } from "../projects/table";
import type { TenantPermission } from "../roles/catalogue";

export type SharedTable = PgTable & Record<"id" | "tenantId", PgColumn>;

export interface Share {
  /** As in its routes, such as "invoices". Its page is /shared-with-you/<name>. No two may have the same. */
  name: string;
  table: SharedTable;
  /** Lists of rows that go with it, each by the column that refers to it: `{ lines: lines.invoiceId }`. */
  children?: Record<string, PgColumn>;
  /** To make, list and end links. A link works only while its maker holds it. */
  permission: TenantPermission;
  /** What its maker must hold besides, such as the permission to read the children. */
  alsoNeeds?: TenantPermission[];
  service: Service;
}

export const scopeOf = (table: PgTable) => declarationOf(table)?.scope;

function refersTo(column: PgColumn, parent: PgTable): boolean {
  return getTableConfig(column.table).foreignKeys.some((key) => {
    const { columns, foreignColumns, foreignTable } = key.reference();
    const target = foreignColumns[columns.findIndex(({ name }) => name === column.name)];
    return getTableName(foreignTable) === getTableName(parent) && target?.name === "id";
  });
}

/** A wrong column would show other rows' children, and a narrower scope none, both in silence. */
export function assertChildrenBelong({ name, table, children = {} }: Share): void {
  const inSight = ["tenant", scopeOf(table), ...(table === projects ? ["project"] : [])];
  for (const [key, column] of Object.entries(children)) {
    const problem = `The share "${name}" cannot have ${key} as children`;
    if (!refersTo(column, table))
      throw new Error(`${problem}: ${column.name} is no foreign key to ${getTableName(table)}.`);
    if (!inSight.includes(scopeOf(column.table)))
      throw new Error(`${problem}: their table's scope must be its own, or the tenant's.`);
  }
}
