// Rows and request bodies made from the declarations, so that a new table needs no fixture.
import { randomUUID } from "node:crypto";
import { getTableName } from "drizzle-orm";
import { getTableConfig, type PgColumn } from "drizzle-orm/pg-core";
import { z } from "zod";
import { dayOf } from "@/lib/calendar";
import { declaredTables, type NamedDeclaration } from "@/scripts/migrate/declared-tables";
import { newEmail } from "../support/accounts";
import { owner, unique } from "../support/database";

// The migrations do not make adopted tables, so this database has none. tests/adopt covers them.
export const declarations = (await declaredTables()).filter(({ adopted }) => !adopted);

interface Holder {
  tenantId: string;
  userId: string;
}

function sampleValue(column: PgColumn) {
  const type = column.getSQLType();
  if (column.enumValues?.length) return column.enumValues[0];
  if (type.endsWith("[]")) return [];
  if (type.startsWith("json")) return {};
  if (type === "uuid") return randomUUID();
  if (type === "boolean") return false;
  if (/^(date|timestamp)/.test(type)) return "2999-01-01";
  if (/int|numeric|real|double/.test(type)) return 1;
  return column.name.includes("email") ? newEmail() : unique();
}

const SCOPE_KEYS = ["tenant", "user", "owner", "workspace", "project"];

export const isNarrowed = ({ scope }: NamedDeclaration) => /workspace|project/.test(scope);

/** A holder in the first workspace of their tenant, and in its first project. */
export async function withPlace<Who extends Holder>(holder: Who) {
  const { tenantId } = holder;
  const [{ id: workspaceId }] =
    await owner`select id from workspaces where tenant_id = ${tenantId} order by id limit 1`;
  let [project] =
    await owner`select id from projects where tenant_id = ${tenantId} and workspace_id = ${workspaceId} order by id limit 1`;
  project ??= (
    await owner`insert into projects (tenant_id, workspace_id, name) values (${tenantId}, ${workspaceId}, 'P') returning id`
  )[0];
  return { ...holder, workspaceId: workspaceId as string, projectId: project.id as string };
}

/** The foreign keys that a table has beyond those of its scope. */
export function ownForeignKeys({ table, name }: NamedDeclaration) {
  return getTableConfig(table)
    .foreignKeys.filter(
      (key) => !SCOPE_KEYS.some((scope) => key.getName() === `${name}_${scope}_fk`),
    )
    .map((key) => key.reference());
}

/** The text and uuid columns in unique keys, in which a copy of a row must differ from it. */
export function distinctColumns({ table }: NamedDeclaration) {
  return getTableConfig(table)
    .uniqueConstraints.flatMap((key) => key.columns.map((column) => column.name))
    .flatMap((name) => getTableConfig(table).columns.filter((column) => column.name === name))
    .filter((column) => !/^(id$|tenant_)/.test(column.name) && !column.enumValues?.length)
    .filter((column) => ["text", "uuid"].includes(column.getSQLType()));
}

/** Inserts a row for its holder, with a made-up value wherever one is required. */
export async function insertSampleRow(declaration: NamedDeclaration, holder: Holder) {
  const { columns } = getTableConfig(declaration.table);
  const required = columns.filter(
    (column) => column.notNull && !column.hasDefault && !column.generated,
  );
  const row: Record<string, any> = Object.fromEntries(
    required.map((column) => [column.name, sampleValue(column)]),
  );

  for (const { columns, foreignColumns, foreignTable } of ownForeignKeys(declaration)) {
    if (!columns.some((column) => column.name in row)) continue;
    const parentTable = declarations.find(({ name }) => name === getTableName(foreignTable))!;
    const parent = await sampleRow(parentTable, holder);
    for (const [index, column] of columns.entries()) {
      if (column.name in row) row[column.name] = parent[foreignColumns[index].name];
    }
  }
  row.tenant_id = holder.tenantId;
  if (declaration.scope === "user") row.user_id = holder.userId;
  if (isNarrowed(declaration)) {
    const { workspaceId, projectId } = await withPlace(holder);
    row.workspace_id = workspaceId;
    if (declaration.scope === "project") row.project_id = projectId;
    if (declaration.scope === "personal-or-workspace") row.owner_id = holder.userId;
  }
  const [inserted] = await owner`insert into ${owner(declaration.name)} ${owner(row)} returning *`;
  return inserted;
}

/** A row of its holder's: one that signing up has made, else a new one. */
export async function sampleRow(declaration: NamedDeclaration, holder: Holder): Promise<any> {
  const [existing] = await owner`
    select * from ${owner(declaration.name)}
    where ${owner(declaration.tenantColumn!)} = ${holder.tenantId}
      ${declaration.scope === "user" ? owner`and user_id = ${holder.userId}` : owner``}
    order by id limit 1`;
  return existing ?? insertSampleRow(declaration, holder);
}

/** A test that has a loopback server adds `uri`. */
export const FORMATS: Record<string, () => string> = {
  email: newEmail,
  date: dayOf,
  decimal: () => "1.5",
  uuid: randomUUID,
};

function sampleOf(schema: any): unknown {
  if (schema.examples) return schema.examples[0] + unique();
  if (schema.enum ?? schema.anyOf) return schema.enum?.[0] ?? sampleOf(schema.anyOf[0]);
  if (schema.type === "object") {
    const names: string[] = schema.required ?? [];
    return Object.fromEntries(names.map((name) => [name, sampleOf(schema.properties[name])]));
  }
  if (schema.type === "array") return schema.minItems ? [sampleOf(schema.items)] : [];
  if (schema.type === "boolean") return false;
  if (schema.type !== "string") return Math.max(schema.minimum ?? 1, 1);
  return (FORMATS[schema.format] ?? unique)();
}

/** A body with what a route requires. Where any text will not do, a schema's example gives the start. */
export function sampleBody(input: z.ZodType): any {
  return sampleOf(z.toJSONSchema(input, { io: "input", unrepresentable: "any" }));
}
