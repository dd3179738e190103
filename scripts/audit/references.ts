// A table's key is its tenant and its id, so PostgreSQL refuses a reference to the id alone, as
// Drizzle's `.references()` writes it. This needs no database, since that migration cannot be applied.
import { getTableColumns, getTableName } from "drizzle-orm";
import { getTableConfig, type PgColumn, type PgTable } from "drizzle-orm/pg-core";
import { declarationOf } from "@/lib/db/declarations";
import type { NamedDeclaration } from "../migrate/declared-tables";
import type { Finding } from "./finding";
import { placer, type Source } from "./places";

function keyOf(table: PgTable, { name }: PgColumn): string | undefined {
  return Object.entries(getTableColumns(table)).find(([, column]) => column.name === name)?.[0];
}

function* problemsOf({ name, table, tenantColumn, nullableTenant }: NamedDeclaration) {
  for (const foreignKey of getTableConfig(table).foreignKeys) {
    const { columns, foreignTable, foreignColumns } = foreignKey.reference();
    const target = declarationOf(foreignTable);
    if (target?.tenantColumn !== "tenant_id") continue;
    if (foreignColumns.some((column) => /^tenant_(id|key)$/.test(column.name))) continue;

    const targetName = getTableName(foreignTable);
    const variable = targetName.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
    const holder = foreignTable === table ? "t" : variable;
    const own = nullableTenant ? "tenantKey" : "tenantId";
    const theirs = nullableTenant && target.nullableTenant ? "tenantKey" : "tenantId";
    const from = [own, ...columns.map((column) => keyOf(table, column))];
    const to = [theirs, ...foreignColumns.map((column) => keyOf(foreignTable, column))];
    const keyName = `${name}_${columns[0]?.name.replace(/_id$/, "")}_fk`;
    const mend = tenantColumn
      ? `Remove .references(), and write: constraints: (t) => [foreignKey({ name: "${keyName}", ` +
        `columns: [t.${from.join(", t.")}], foreignColumns: [${holder}.${to.join(`, ${holder}.`)}] })]`
      : "A row that points at a tenant's row belongs in a tenantTable.";
    yield {
      rule: "foreign-key-without-tenant",
      subject: name,
      problem: `refers to ${targetName} without the tenant, which is part of its key. ${mend}`,
      part: columns[0]?.name,
    };
  }
}

export function auditReferences(declarations: NamedDeclaration[], sources?: Source[]): Finding[] {
  return declarations
    .filter(({ adopted }) => !adopted)
    .flatMap((declaration) => [...problemsOf(declaration)])
    .map(placer(declarations, sources));
}
