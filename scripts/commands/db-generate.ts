import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { parseArgs } from "node:util";
import { SetupError } from "@/lib/settings";
import { auditReferences } from "../audit/references";
import { programOf } from "../launch/children";
import { changedAccessBlocks, withReasons } from "../migrate/access-sql";
import { declaredTables } from "../migrate/declared-tables";
import { migrationFiles, migrationHistory } from "../migrate/migration-files";
import { strayTables } from "../migrate/stray-tables";

/** Returns the migration that drizzle-kit wrote, if it wrote one. It may ask about renames. */
function generate(...flags: string[]): string | undefined {
  const before = new Set(migrationFiles());
  const args = [programOf("drizzle-kit"), "generate", ...flags];
  if (spawnSync(process.execPath, args, { stdio: "inherit" }).status !== 0) {
    throw new SetupError("drizzle-kit failed.");
  }
  return migrationFiles().find((file) => !before.has(file));
}

export default async function dbGenerate(args: string[]): Promise<void> {
  const { values } = parseArgs({
    args,
    options: { name: { type: "string" }, custom: { type: "boolean" } },
  });
  const naming = values.name ? ["--name", values.name] : [];
  if (values.custom) return void generate("--custom", ...naming);

  const declarations = (await declaredTables()).filter(({ adopted }) => !adopted);
  const mistakes = [...(await strayTables()), ...auditReferences(declarations)];
  if (mistakes.length > 0) {
    const lines = mistakes.map(({ at, subject, problem }) =>
      [at, subject, problem].join(" ").trim(),
    );
    throw new SetupError(`${lines.join("\n")}\nNo migration was written.`);
  }

  const generated = generate(...naming);
  const blocks = changedAccessBlocks(declarations, migrationHistory());
  const file = generated ?? (blocks.length > 0 ? generate("--custom", ...naming) : undefined);
  if (!file) return;

  const schema = generated ? [withReasons(fs.readFileSync(file, "utf8"), declarations)] : [];
  const parts = [...schema, ...blocks].map((part) => part.trimEnd());
  fs.writeFileSync(file, `${parts.join("\n--> statement-breakpoint\n")}\n`);
  console.log(
    `Wrote ${file}. Read it, then restart \`npm run dev\` or run \`npm run db:migrate\`.`,
  );
}
