import fs from "node:fs";
import { isGlobalPermission } from "@/lib/features/roles/catalogue";
import { SetupError } from "@/lib/settings";
import { declaredTables } from "../migrate/declared-tables";
import { migrationHistory } from "../migrate/migration-files";
import { isAudited } from "./lists";
import type { Resource } from "./resource";

/** Everywhere that a resource of any scope has files, or could be mistaken for what is there. */
export function pathsOf(name: string): string[] {
  const api = "app/api/v2/[tenant]";
  return [
    `lib/features/${name}`,
    `app/t/[tenant]/${name}`,
    `${api}/${name}`,
    `${api}/workspaces/[id]/${name}`,
    `${api}/projects/[id]/${name}`,
    `app/api/v1/${name}`,
    `app/shared-with-you/${name}`,
    `e2e/${name}.spec.ts`,
  ];
}

async function hasTable(name: string): Promise<boolean> {
  const history = migrationHistory();
  const lastAt = (verb: string) =>
    [
      ...history.matchAll(new RegExp(`${verb} TABLE (IF (NOT )?EXISTS )?"?${name}["\\s(;]`, "gi")),
    ].at(-1)?.index ?? -1;
  const isDeclared = (await declaredTables()).some((table) => table.name === name);
  return isDeclared || lastAt("CREATE") > lastAt("DROP");
}

export async function assertNameIsFree({ many: { kebab, snake } }: Resource): Promise<void> {
  const holders = [
    ...((await hasTable(snake)) ? [`the table ${snake}`] : []),
    ...pathsOf(kebab).filter((path) => fs.existsSync(path)),
    ...[`${kebab}:read`, `${kebab}:write`]
      .filter(isGlobalPermission)
      .map((name) => `the permission ${name}`),
    ...(isAudited(kebab) ? ["a resource of the audit log"] : []),
  ];
  if (holders.length > 0)
    throw new SetupError(`The name ${kebab} is taken, by:\n  ${holders.join("\n  ")}`);
}
