import { connect } from "@/lib/db/connect";
import { plural } from "@/lib/format";
import { SetupError, settings } from "@/lib/settings";
import { auditCatalogue } from "../audit/catalogue";
import { applyExceptions, HOW_TO_EXCEPT } from "../audit/exceptions";
import { examineSource } from "../audit/source";
import { switchToScratchDataDir } from "../embedded/scratch";
import { startEmbeddedDatabase } from "../embedded/start";
import { loadSettings } from "../launch/command";
import { onExit } from "../launch/lifetime";
import { declaredTables } from "../migrate/declared-tables";
import { migrationHistory } from "../migrate/migration-files";
import { strayTables } from "../migrate/stray-tables";

async function freshlyMigratedDatabase(): Promise<string> {
  switchToScratchDataDir();
  return (await startEmbeddedDatabase("development")).url;
}

/** Audits the source, and the database at DATABASE_URL or else one built from the migrations. */
export default async function auditTenancy(): Promise<void> {
  loadSettings("development");
  const sql = connect(settings().DATABASE_URL ?? (await freshlyMigratedDatabase()), { max: 1 });
  onExit(() => sql.end());

  const [{ login }] = await sql<[{ login: string }]>`select session_user as login`;
  const declarations = await declaredTables();
  const inDatabase = await auditCatalogue(sql, {
    declarations,
    history: migrationHistory(),
    login,
  });
  const { findings: inSource, exceptions } = examineSource(process.cwd());
  const findings = applyExceptions(
    [...inDatabase, ...(await strayTables()), ...inSource],
    exceptions,
  );

  if (exceptions.length > 0) console.log(`${plural(exceptions.length, "deliberate exception")}:`);
  for (const { file, line, rule, subject, reason } of exceptions)
    console.log(`  ${file}:${line} [${rule}] ${subject ? `${subject}: ` : ""}${reason}`);
  for (const { at, rule, subject, problem } of findings)
    console.error(`${at ? `${at} ` : ""}${subject} [${rule}] ${problem}`);
  if (findings.length > 0) {
    throw new SetupError(
      `\nThe tenancy audit found ${plural(findings.length, "problem")}. docs/leaks.md explains each rule.` +
        `\nIf one is deliberate, say why above it: ${HOW_TO_EXCEPT}`,
    );
  }
  console.log(`The tenancy audit passed, with ${plural(declarations.length, "declared table")}.`);
}
