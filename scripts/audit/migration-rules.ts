// A migration sees every tenant, so a backfill that joins two tables must match their tenants itself.
import fs from "node:fs";
import type { Finding } from "./finding";
import type { Project } from "./source-files";
import { withoutComments } from "./sql-words";

const NAME = String.raw`(?:only\s+)?(?:"?\w+"?\.)?"?(\w+)"?`;
const CREATED = new RegExp(
  String.raw`create table (?:if not exists )?${NAME}[^;]*\btenant_id\b`,
  "gi",
);
const WRITES = /^(with|update|insert|delete|merge|do)\b/i;
/** Not the target of an INSERT, which takes its tenant from the rows that it is given. */
const READ = new RegExp(
  String.raw`(?:\b(?:from|join|using|update|merge into)\s+|,\s*(?=[\w"]+(?:\s+(?:as\s+)?\w+)?\s+where\b))${NAME}(?![\w.(])`,
  "gi",
);
const TENANT = String.raw`[\w".]*\btenant_(?:id|key)"?`;
const MATCH = new RegExp(
  String.raw`${TENANT}\s*=\s*[\w".]*\b(?:tenant_id|tenant_key|id)\b|\bid"?\s*=\s*${TENANT}|(?:using\s*)\([^()]*\btenant_id\b[^()]*\)|\([^()]*\btenant_id\b[^()]*\)\s*(?:=|in\b)`,
  "gi",
);

export function* migrationFindings(project: Project): Generator<Finding> {
  const migrations = project
    .find(["drizzle/*.sql"])
    .map((file) => ({ file, text: withoutComments(fs.readFileSync(project.at(file), "utf8")) }));
  const created = migrations.flatMap(({ text }) => [...text.matchAll(CREATED)]);
  const tenantTables = new Set(["tenants", ...created.map(([, name]) => name)]);

  for (const { file, text } of migrations) {
    for (const { 0: statement, index } of text.matchAll(/[^\s;][^;]*/g)) {
      if (!WRITES.test(statement)) continue;
      const tables = [...statement.matchAll(READ)].filter(([, name]) => tenantTables.has(name));
      if ((statement.match(MATCH)?.length ?? 0) >= tables.length - 1) continue;
      yield {
        rule: "join-without-tenant",
        subject: `${file}:${text.slice(0, index).split("\n").length}`,
        problem:
          "A migration sees every tenant, so this would copy between them. Add `a.tenant_id = b.tenant_id` for each table.",
      };
    }
  }
}
