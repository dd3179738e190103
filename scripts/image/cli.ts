// The commands of the Docker image, which has neither npm nor the source: `node cli.mjs worker`.
import dbDistribute from "../commands/db-distribute";
import dbMigrate from "../commands/db-migrate";
import secretsReseal from "../commands/secrets-reseal";
import staffCreate from "../commands/staff-create";
import tenant from "../commands/tenant";
import worker from "../commands/worker";
import { runCommand, type Command } from "../launch/command";

const COMMANDS: Record<string, Command> = {
  "db:migrate": dbMigrate,
  "db:distribute": dbDistribute,
  "staff:create": staffCreate,
  "secrets:reseal": secretsReseal,
  tenant,
  worker,
};

const [name = "", ...args] = process.argv.slice(2);
if (!Object.hasOwn(COMMANDS, name)) {
  console.error(`Usage: node cli.mjs ${Object.keys(COMMANDS).join(" | ")}`);
  process.exit(1);
}
await runCommand(async () => COMMANDS[name]?.(args));
