import { defineConfig } from "drizzle-kit";
import { ADOPTED_FOLDER } from "./lib/db/adopted-tables";
import { tableFiles } from "./scripts/migrate/table-files";

// Adopted tables exist already, and drizzle-kit would set out to create them.
const schema = tableFiles().filter((file) => !file.startsWith(`${ADOPTED_FOLDER}/`));

// No credentials on purpose: `drizzle-kit push` would skip forced RLS and the grants.
export default defineConfig({ dialect: "postgresql", schema, out: "./drizzle" });
