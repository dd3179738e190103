import { parseArgs } from "node:util";
import { connect } from "@/lib/db/connect";
import { SetupError, settings } from "@/lib/settings";
import { loadSettings } from "../launch/command";
import { provideDatabase } from "../launch/database";
import { migrate } from "../migrate/migrate";
import { ensureRoles } from "../migrate/roles";
import { bootstrapAdmin } from "../seed/bootstrap-admin";

/** A dump names the roles and does not hold them, and it needs a database with no tables. */
async function makeRoles(ownerUrl: string, loginUrl: string): Promise<void> {
  const sql = connect(ownerUrl, { max: 1, onnotice: false });
  await ensureRoles(sql, loginUrl).finally(() => sql.end());
  console.log("The roles are there.");
}

export default async function dbMigrate(args: string[]): Promise<void> {
  const { values } = parseArgs({ args, options: { "roles-only": { type: "boolean" } } });
  loadSettings("production");
  const { DATABASE_URL, DATABASE_OWNER_URL } = settings();
  if (DATABASE_URL) {
    if (!DATABASE_OWNER_URL) {
      throw new SetupError("Set DATABASE_OWNER_URL to the database's owner, who has CREATEROLE.");
    }
    if (values["roles-only"]) return makeRoles(DATABASE_OWNER_URL, DATABASE_URL);
    await migrate(DATABASE_OWNER_URL, DATABASE_URL);
  }
  // The embedded database migrates as it starts. For an outside one, this proves the login works.
  await provideDatabase();
  await bootstrapAdmin();
  console.log("The database is up to date.");
}
