import type { Sql } from "postgres";
import type { Tables } from "./differences";

/** Without generated columns: how a text is folded for search is no part of the data. */
export async function readTables(owner: Sql): Promise<Tables> {
  const tables = await owner`
    select table_name::text as name,
      coalesce(array_agg(column_name::text) filter (where is_generated = 'ALWAYS'), '{}') as generated
    from information_schema.columns where table_schema = 'public' group by 1 order by 1`;
  const read: Tables = {};
  for (const { name, generated } of tables) {
    const rows =
      await owner`select to_jsonb(t) - ${generated}::text[] as row from ${owner(name)} t`;
    read[name] = rows.map(({ row }) => row);
  }
  // The wording of global roles and permissions is the code's, and each migration writes it anew.
  for (const row of [...read.roles, ...read.permissions])
    if (!row.tenant_id) delete row.description;
  return read;
}
