import { getTableName, is } from "drizzle-orm";
import { PgTable } from "drizzle-orm/pg-core";
import { declarationOf, type Declaration } from "@/lib/db/declarations";
import { tableModules } from "./table-modules";

/** `name` has the table's schema in front, unless that is `public`. */
export type NamedDeclaration = Declaration & { name: string };

function nameOf({ table, adopted }: Declaration): string {
  const prefix = adopted && adopted.schema !== "public" ? `${adopted.schema}.` : "";
  return prefix + getTableName(table);
}

/** Every table that declares a scope, found in the source. There is no second list. */
export async function declaredTables(): Promise<NamedDeclaration[]> {
  return (await tableModules())
    .flatMap((exports) => Object.values(exports))
    .flatMap((value) => (is(value, PgTable) && declarationOf(value)) || [])
    .map((declaration) => ({ ...declaration, name: nameOf(declaration) }))
    .sort((a, b) => a.name.localeCompare(b.name));
}
