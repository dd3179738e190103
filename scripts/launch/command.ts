import nextEnv from "@next/env";
import { isDatabaseAway, isDatabaseUntrusted } from "@/lib/db/errors";
import { keepHeapSmall } from "@/lib/heap";
import { HttpError } from "@/lib/http/errors";
import { SetupError, settings } from "@/lib/settings";
import { vercelWarnings } from "@/lib/vercel";
import { exitAfterCleanUp, isExiting, watchForStop } from "./lifetime";

export function warnOfHost(): void {
  for (const warning of vercelWarnings(process.env)) console.warn(`Warning: ${warning}`);
}

/** Reads .env files as Next.js does, and checks every setting before anything starts. */
export function loadSettings(mode: "development" | "production"): void {
  nextEnv.loadEnvConfig(process.cwd(), mode === "development");
  warnOfHost();
  settings();
}

function explain(error: unknown): unknown {
  if (error instanceof SetupError || error instanceof HttpError) return error.message;
  const { code, message } = error as NodeJS.ErrnoException;
  if (code?.startsWith("ERR_PARSE_ARGS")) return message;
  if (code === "EACCES" || code === "EROFS") return `${message}\nCheck DATA_DIR and its owner.`;
  if (isDatabaseUntrusted(error)) {
    return (
      `Cannot connect to the database: ${message}\nPut its authority's certificate in DATABASE_CA, ` +
      "and use the host name that its own certificate has."
    );
  }
  // Class 28 is a refused login, and 3D000 a database that does not exist.
  if (isDatabaseAway(error) || /^(28...|3D000)$/.test(code ?? "")) {
    return (
      `Cannot connect to the database: ${message || code}\nCheck DATABASE_URL and ` +
      "DATABASE_OWNER_URL. On a new database, `npm run db:migrate` creates the app's login."
    );
  }
  return error;
}

export type Command = (args: string[]) => Promise<void>;

/** Runs a command, and then stops whatever it has started. */
export async function runCommand(command: () => Promise<void>): Promise<void> {
  keepHeapSmall();
  watchForStop();
  try {
    await command();
    await exitAfterCleanUp(0);
  } catch (error) {
    // After Ctrl-C, an error only says that something was stopped.
    if (!isExiting()) console.error(explain(error));
    await exitAfterCleanUp(1);
  }
}
