import fs from "node:fs";
import { parseArgs } from "node:util";
import { glob } from "tinyglobby";
import { SetupError } from "@/lib/settings";
import { Changes } from "../generate/changes";
import { LISTS } from "../generate/lists";
import { writeMigration } from "../generate/migration";
import { pathsOf } from "../generate/obstacles";
import { withoutEntries, withoutUnusedImports, type List } from "../generate/syntax";

const SEED = "scripts/seed/demo-customers.ts";

const OWN_PATHS = [
  ...pathsOf("customers"),
  SEED,
  "bench/customers",
  "app/api/incoming/customer-form",
];

/** Each use of it in these files is a line of its own. */
const USES: Record<string, RegExp> = {
  "app/t/[tenant]/page.tsx": /\bCustomer(Stat|Chart)\b/,
  "lib/features/audit/phrases.ts": /"(im|ex)port customers":/,
  "lib/features/incoming-webhook-keys/sources.ts": /"customer-form":/,
  "scripts/seed/demo.ts": /\baddCustomers\b/,
  "scripts/commands/bench.ts": /\bCUSTOMER_BENCHMARKS\b/,
};

async function otherFilesWith(pattern: RegExp): Promise<string[]> {
  const files = await glob("{app,bench,components,e2e,examples,lib,scripts,tests}/**/*.{ts,tsx}");
  return files
    .filter((file) => !OWN_PATHS.some((own) => `${file}/`.startsWith(`${own}/`)))
    .filter((file) => !(file in USES) && pattern.test(fs.readFileSync(file, "utf8")));
}

/** A role or a licence that still listed it could not be saved again. */
function strikeFrom(table: string, column: string, value: string): string {
  return `UPDATE ${table} SET ${column} = array_remove(${column}, '${value}') WHERE '${value}' = ANY(${column});`;
}

/** Removes customers, the sample feature, and writes the migration that drops its table. */
export default async function removeSample(args: string[]): Promise<void> {
  parseArgs({ args });
  // Without the seed, any customers that are here are the project's own.
  if (!fs.existsSync(SEED)) throw new SetupError("The sample has been removed already.");
  const importers = await otherFilesWith(/^(import .*|\}) from "[^"]*\/customers\//m);
  if (importers.length > 0) {
    throw new SetupError(
      `Nothing was changed. These import the sample:\n  ${importers.join("\n  ")}`,
    );
  }
  const routes = await otherFilesWith(/\bservice: "customers"/);
  const isServiceInUse = routes.some((file) => file.startsWith("lib/"));

  const changes = new Changes();
  const strike = (list: List, pattern: RegExp) =>
    changes.edit(list.file, (source) => withoutEntries(list, source, pattern));
  strike(LISTS.permissions, /^"customers:/);
  strike(LISTS.everyday, /^"customers:/);
  strike(LISTS.audited, /^customers:/);
  strike(LISTS.navigation, /"\/customers"/);
  if (!isServiceInUse) strike(LISTS.services, /^customers:/);
  changes.edit(LISTS.navigation.file, (source) => withoutUnusedImports("navigation.ts", source));
  for (const [file, use] of Object.entries(USES).filter(([file]) => fs.existsSync(file))) {
    changes.edit(file, (source) =>
      source.replace(/^.*\r?\n/gm, (line) => (use.test(line) ? "" : line)),
    );
  }
  const removed = OWN_PATHS.filter((path) => fs.existsSync(path));
  for (const path of removed) changes.remove(path);
  await changes.apply();
  const migration = await writeMigration(changes, "DROP", "customers");
  const cleanUps = [
    strikeFrom("roles", "permissions", "customers:read"),
    strikeFrom("roles", "permissions", "customers:write"),
    "DELETE FROM shared_row_links WHERE share = 'customers';",
    "DELETE FROM incoming_webhook_keys WHERE source = 'customer-form';",
    ...(isServiceInUse ? [] : ["licenses", "upgrade_requests"]).map((table) =>
      strikeFrom(table, "services", "customers"),
    ),
  ];
  fs.appendFileSync(
    migration,
    cleanUps.map((sql) => `--> statement-breakpoint\n${sql}\n`).join(""),
  );
  changes.keep();
  // Next.js's route types still name the pages, and would fail the type check.
  for (const folder of [".next/types", ".next/dev/types"])
    fs.rmSync(folder, { recursive: true, force: true });

  console.log(`Removed\n  ${removed.join("\n  ")}\nEdited\n  ${changes.files.join("\n  ")}\n`);
  if (isServiceInUse) console.log("The paid service customers stays, since other routes name it.");
  console.log(`${migration} drops the table with its rows, at the next migration.`);
}
