import fs from "node:fs";
import path from "node:path";
import type { ReleaseRecord } from "../records";
import { emptyInstallation } from "./installation";

/** As docs/operating.md restores a backup, up to the migration. */
export async function restore(record: ReleaseRecord) {
  const { at, authSecret } = record.readJson("held.json");
  const installation = await emptyInstallation(at, authSecret);
  await installation.command("db-migrate", "--roles-only");
  const strictly = ["--no-psqlrc", "--single-transaction", "--set=ON_ERROR_STOP=1"];
  installation.asOwner("psql", ...strictly, `--file=${record.at("database.sql")}`);
  for (const [name, text] of Object.entries<string>(record.readJson("files.json"))) {
    const file = path.join(installation.settings.DATA_DIR, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  }
  return installation;
}
