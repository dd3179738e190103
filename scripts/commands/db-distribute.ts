import { parseArgs } from "node:util";
import { closePool } from "@/lib/db/pool";
import { plural } from "@/lib/format";
import { SetupError, settings } from "@/lib/settings";
import { distribute } from "../citus/distribute";
import { describePlacement } from "../citus/placement";
import { loadSettings } from "../launch/command";
import { assertMigrated } from "../migrate/migrate";

/** Citus's own limit. */
const MOST_SHARDS = 64_000;

function shardCount(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MOST_SHARDS) return Number(text);
  throw new SetupError(`--shards takes a whole number from 1 to ${MOST_SHARDS}.`);
}

/** `npm run db:distribute -- [--shards N] [--dry-run]` */
export default async function dbDistribute(args: string[]): Promise<void> {
  const { values } = parseArgs({
    args,
    options: { shards: { type: "string" }, "dry-run": { type: "boolean" } },
  });
  const options = { shards: shardCount(values.shards), isDryRun: values["dry-run"] };
  loadSettings("production");
  const { DATABASE_URL, DATABASE_OWNER_URL } = settings();
  if (!DATABASE_URL || !DATABASE_OWNER_URL) {
    throw new SetupError("Set DATABASE_URL and DATABASE_OWNER_URL to the Citus coordinator.");
  }
  await assertMigrated().finally(closePool);

  const moved = await distribute(DATABASE_OWNER_URL, DATABASE_URL, options);
  for (const placement of moved) console.log(describePlacement(placement));
  const tables = plural(moved.length, "table");
  if (moved.length === 0) console.log("Every table is distributed already.");
  else if (options.isDryRun) console.log(`\nThis would distribute ${tables}. Nothing has changed.`);
  else console.log(`\nDistributed ${tables}. Restart the app and the worker.`);
}
