import type { PgTable } from "drizzle-orm/pg-core";
import type { RequestRole } from "./roles";
import type { ArchiveRules } from "./archive-rules";

/** Where tables are declared. Migrations, the audit and the contract all find them by this. */
export const TABLE_FILES = "./lib/**/*table.ts";

export interface Rights<Column extends string = string> {
  select?: true;
  insert?: true;
  /** `true` is every column but the keys and `created_at`. */
  update?: true | readonly Column[];
  delete?: true;
  /** It may also update the columns that say whose row it is, within the tenant. */
  reassign?: true;
}

export type RightsByRole<Column extends string = string> = Partial<
  Record<RequestRole, Rights<Column>>
>;

export const READ = { select: true } as const;
export const APPEND = { select: true, insert: true } as const;
export const READ_WRITE = { select: true, insert: true, update: true, delete: true } as const;

/** Every table with a tenant grants this. */
export const CUSTODY = { custodian: { ...READ_WRITE, reassign: true } } as const;

/** For a user-scoped table in which a sign-in must look, before it knows whose row it wants. */
export const CREDENTIAL_RIGHTS = { tenant: READ_WRITE, staff: READ_WRITE, signIn: READ } as const;

export type ScopeName =
  | "tenant"
  | "tenant-plus-global"
  | "user"
  | "workspace"
  | "personal-or-workspace"
  | "project"
  | "system-wide";

export interface Declaration {
  table: PgTable;
  scope: ScopeName;
  rights: RightsByRole;
  /** `tenant_id`, except in `tenants` itself and in system-wide tables. */
  tenantColumn: "tenant_id" | "id" | null;
  /** Whether a row's tenant may be null: a staff row or a global one. */
  nullableTenant: boolean;
  /** Why a system-wide table has no tenant. */
  reason?: string;
  /** On Citus, spreads a system-wide table by this column. Without it, each node has a full copy. */
  shardBy?: string;
  archive?: ArchiveRules;
  /** A boolean column that keeps a global row from the tenants. */
  hiddenBy?: string;
  /** Set where `db:adopt` looks after the table, not the migrations. A database may lack it. */
  adopted?: { schema: string; keptKeys: readonly string[] };
}

const DECLARATION = Symbol.for("bulkhead.declaration");

export function attachDeclaration(declaration: Declaration): void {
  Object.defineProperty(declaration.table, DECLARATION, { value: declaration });
}

export function declarationOf(table: PgTable): Declaration | undefined {
  return (table as { [DECLARATION]?: Declaration })[DECLARATION];
}
