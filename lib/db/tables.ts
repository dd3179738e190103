// One call declares a table and its scope, and gives it the scope's columns, keys and policies.
// `npm run db:generate` adds forced RLS and the grants to the migration.
import type { BuildColumns, BuildExtraConfigColumns } from "drizzle-orm";
import {
  foreignKey,
  index,
  pgTable,
  primaryKey,
  unique,
  uuid,
  type ExtraConfigColumn,
  type PgColumnBuilderBase,
  type PgTableExtraConfigValue,
  type PgTableWithColumns,
} from "drizzle-orm/pg-core";
import type { ArchiveRules } from "./archive-rules";
import { createdAtColumn, idColumn, tenantKeyColumn } from "./columns";
import {
  attachDeclaration,
  CUSTODY,
  READ,
  READ_WRITE,
  type Declaration,
  type RightsByRole,
} from "./declarations";
import { currentSetting, policiesFor } from "./policies";

export type Columns = Record<string, PgColumnBuilderBase>;
type Constraints = PgTableExtraConfigValue[];
export type KeyColumns = Record<
  "id" | "tenantId" | "tenantKey" | "userId" | "ownerId" | "workspaceId" | "projectId",
  ExtraConfigColumn
>;

type Table<Name extends string, All extends Columns> = PgTableWithColumns<{
  name: Name;
  schema: undefined;
  columns: BuildColumns<Name, All, "pg">;
  dialect: "pg";
}>;

export interface Options<Name extends string, All extends Columns> {
  /** Replaces the scope's usual rights. A role that is left out cannot touch the table. */
  rights?: RightsByRole<Extract<keyof All, string>>;
  /** For what must not travel in an archive as it is. */
  archive?: ArchiveRules;
  constraints?: (columns: BuildExtraConfigColumns<Name, All, "pg">) => Constraints;
}

// The keys of the two tables that every scope points at. The real ones import this file.
const tenantKeys = pgTable("tenants", { id: uuid("id") });
const userKeys = pgTable("users", { tenantKey: uuid("tenant_key"), id: uuid("id") });

export function declare<Name extends string, All extends Columns>(
  name: Name,
  columns: All,
  options: Options<Name, All>,
  scope: Omit<Declaration, "table">,
  keys: (columns: KeyColumns) => Constraints,
): Table<Name, All> {
  const rights = { ...(options.rights ?? scope.rights), ...(scope.tenantColumn && CUSTODY) };
  const declaration = { ...scope, rights, archive: options.archive };
  const table = pgTable(name, columns, (built) => [
    ...keys(built as unknown as KeyColumns),
    ...policiesFor(declaration),
    ...(options.constraints?.(built) ?? []),
  ]);
  attachDeclaration({ ...declaration, table });
  return table;
}

const rowColumns = () => ({ id: idColumn(), createdAt: createdAtColumn() });
const tenantId = () => uuid("tenant_id").default(currentSetting("tenantId"));
export const tenantColumns = () => ({ tenantId: tenantId().notNull(), ...rowColumns() });
const nullableColumns = () => ({
  tenantId: tenantId(),
  tenantKey: tenantKeyColumn(),
  ...rowColumns(),
});
const userColumns = () => ({
  ...nullableColumns(),
  userId: uuid("user_id").notNull().default(currentSetting("userId")),
});

function belongsToTenant(name: string, t: KeyColumns): PgTableExtraConfigValue {
  return foreignKey({
    name: `${name}_tenant_fk`,
    columns: [t.tenantId],
    foreignColumns: [tenantKeys.id],
  }).onDelete("cascade");
}

export function tenantKeysOf(name: string, t: KeyColumns): Constraints {
  return [
    primaryKey({ name: `${name}_pkey`, columns: [t.tenantId, t.id] }),
    belongsToTenant(name, t),
  ];
}

function nullableKeys(name: string, t: KeyColumns): Constraints {
  return [
    primaryKey({ name: `${name}_pkey`, columns: [t.tenantKey, t.id] }),
    unique(`${name}_tenant_id_key`).on(t.tenantId, t.id).nullsNotDistinct(),
    belongsToTenant(name, t),
  ];
}

export const TENANT_OWNED = {
  scope: "tenant",
  tenantColumn: "tenant_id",
  nullableTenant: false,
  rights: { tenant: READ_WRITE, staff: READ },
} as const;

/** Rows that belong to one tenant. This is the scope for nearly every table. */
export function tenantTable<Name extends string, Own extends Columns>(
  name: Name,
  columns: Own,
  options: Options<Name, ReturnType<typeof tenantColumns> & Own> = {},
) {
  return declare(name, { ...tenantColumns(), ...columns }, options, TENANT_OWNED, (t) =>
    tenantKeysOf(name, t),
  );
}

/** A tenant table that also holds the staff's rows, whose tenant is null and no tenant sees. */
export function tenantOrStaffTable<Name extends string, Own extends Columns>(
  name: Name,
  columns: Own,
  options: Options<Name, ReturnType<typeof nullableColumns> & Own> = {},
) {
  const scope = { ...TENANT_OWNED, nullableTenant: true };
  return declare(name, { ...nullableColumns(), ...columns }, options, scope, (t) =>
    nullableKeys(name, t),
  );
}

/** A tenant's own rows, beside global ones that every tenant reads and none can change. */
export function tenantPlusGlobalTable<Name extends string, Own extends Columns>(
  name: Name,
  columns: Own,
  given: Options<Name, ReturnType<typeof nullableColumns> & Own> &
    Pick<Declaration, "hiddenBy"> = {},
) {
  const options: Options<Name, ReturnType<typeof nullableColumns> & Own> = given;
  const { hiddenBy } = given;
  const scope = {
    ...TENANT_OWNED,
    scope: "tenant-plus-global",
    nullableTenant: true,
    hiddenBy,
  } as const;
  return declare(name, { ...nullableColumns(), ...columns }, options, scope, (t) =>
    nullableKeys(name, t),
  );
}

/** Rows that only their user sees: not a colleague, an admin or staff. */
export function userTable<Name extends string, Own extends Columns>(
  name: Name,
  columns: Own,
  options: Options<Name, ReturnType<typeof userColumns> & Own> = {},
) {
  const rights = { tenant: READ_WRITE, staff: READ_WRITE };
  const scope = { ...TENANT_OWNED, scope: "user", nullableTenant: true, rights } as const;
  return declare(name, { ...userColumns(), ...columns }, options, scope, (t) => [
    ...nullableKeys(name, t),
    index(`${name}_user_idx`).on(t.tenantKey, t.userId),
    foreignKey({
      name: `${name}_user_fk`,
      columns: [t.tenantKey, t.userId],
      foreignColumns: [userKeys.tenantKey, userKeys.id],
    }).onDelete("cascade"),
  ]);
}

/** Rows of no tenant. It must say why, and which roles may touch it. */
export function systemTable<Name extends string, Own extends Columns>(
  name: Name,
  columns: Own,
  options: Options<Name, Own> &
    Required<Pick<Options<Name, Own>, "rights">> & { reason: string } & Pick<
      Declaration,
      "shardBy"
    >,
) {
  const { reason, rights, shardBy } = options;
  const scope = { scope: "system-wide", tenantColumn: null, nullableTenant: false } as const;
  return declare(name, columns, options, { ...scope, reason, rights, shardBy }, () => []);
}

/** For `tenants` alone, where a row's own id is its tenant. */
export function tenantRootTable<Own extends Columns>(
  columns: Own,
  options: Options<"tenants", ReturnType<typeof rowColumns> & Own>,
) {
  const scope = { ...TENANT_OWNED, tenantColumn: "id" } as const;
  return declare("tenants", { ...rowColumns(), ...columns }, options, scope, (t) => [
    primaryKey({ name: "tenants_pkey", columns: [t.id] }),
  ]);
}
