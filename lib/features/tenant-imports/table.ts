import { bigint, boolean, integer, jsonb, text, uuid } from "drizzle-orm/pg-core";
import { createdAtColumn, idColumn, updatedAtColumn } from "@/lib/db/columns";
import { READ_WRITE } from "@/lib/db/declarations";
import { systemTable } from "@/lib/db/tables";

export const UNFINISHED = ["UPLOADING", "QUEUED", "RUNNING"] as const;
export const IMPORT_STATUSES = [...UNFINISHED, "IMPORTED", "FAILED", "CANCELLED"] as const;

export interface ImportProgress {
  step: string;
  done: number;
  total: number;
}

export const tenantImports = systemTable(
  "tenant_imports",
  {
    id: idColumn().primaryKey(),
    createdAt: createdAtColumn(),
    /** While it runs, this is its worker's sign of life. */
    updatedAt: updatedAtColumn(),
    name: text("name").notNull(),
    size: bigint("size", { mode: "number" }).notNull(),
    status: text("status", { enum: IMPORT_STATUSES }).notNull().default("UPLOADING"),
    /** The one that was asked for, and in the end the tenant's. */
    slug: text("slug"),
    withCredentials: boolean("with_credentials").notNull().default(false),
    attempt: integer("attempt").notNull().default(0),
    progress: jsonb("progress").$type<ImportProgress>(),
    /** The id under which the last attempt may have stored files, which no rollback removes. */
    plannedId: uuid("planned_id"),
    importedId: uuid("imported_id"),
    warnings: jsonb("warnings").$type<string[]>().notNull().default([]),
    error: text("error"),
  },
  {
    reason: "an archive has no tenant here until its import has ended; only staff see these rows",
    rights: { staff: READ_WRITE },
    // As a reference table, it could not be written while an import's transaction is open.
    shardBy: "id",
  },
);

export type ImportRow = typeof tenantImports.$inferSelect;
