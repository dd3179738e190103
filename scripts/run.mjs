// The entry point of every npm script. It is plain JavaScript with no dependency, because on a
// fresh clone it runs before there is a node_modules.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** The commands that a production install, which has no development packages, must run. */
const PRODUCTION_COMMANDS = [
  "start",
  "worker",
  "db-migrate",
  "db-distribute",
  "db-adopt",
  "db-adopt-users",
  "staff-create",
  "secrets-reseal",
  "tenant",
];

/** @param {string} message @returns {never} */
function fail(message) {
  console.error(`\n${message}\n`);
  process.exit(1);
}

/**
 * @param {string} file
 * @returns {Record<string, { version?: string, dev?: boolean, optional?: boolean, devOptional?: boolean }>}
 */
function lockedPackages(file) {
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")).packages : {};
}

/** @param {boolean} needsDevPackages */
function installIfNeeded(needsDevPackages) {
  const installed = lockedPackages("node_modules/.package-lock.json");
  const isCurrent = Object.entries(lockedPackages("package-lock.json")).every(
    ([name, { version, dev, optional, devOptional }]) =>
      !name ||
      optional ||
      ((dev || devOptional) && !needsDevPackages) ||
      installed[name]?.version === version,
  );
  if (isCurrent) return;
  console.log("Installing packages…");
  const { status } = spawnSync("npm ci --include=dev --no-audit --no-fund", {
    shell: true,
    stdio: "inherit",
  });
  if (status !== 0) fail("`npm ci` failed. Mend what it reports above, and try again.");
}

const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  fail(`This needs Node.js 20.19 or later, and is running on ${process.version}.`);
}

const [command = "", ...args] = process.argv.slice(2);
process.chdir(fileURLToPath(new URL("..", import.meta.url)));
process.env.NEXT_TELEMETRY_DISABLED ??= "1";
installIfNeeded(!PRODUCTION_COMMANDS.includes(command));

(await import("tsx/esm/api")).register();
const { runCommand } = await import("./launch/command");
await runCommand(async () => (await import(`./commands/${command}.ts`)).default(args));
