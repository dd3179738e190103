// A private PostgreSQL cluster in DATA_DIR. The machine's own cluster is never touched.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { connect } from "@/lib/db/connect";
import { SetupError } from "@/lib/settings";
import { exitAfterCleanUp, isExiting, onExit, stopIfKilled } from "../launch/lifetime";
import { freePort } from "../launch/ports";
import { isAlive } from "../launch/stop-process.mjs";
import { inDataDir, type DatabaseRecord } from "./data-dir";
import type { Installation } from "./find-postgres";
import { embeddedUrl, LOGINS } from "./logins";
import { serverUser } from "./server-user";

// Loopback only, with no Unix socket. Statements stay out of the log, because they hold users' data.
const CONFIGURATION = `
listen_addresses = '127.0.0.1'
unix_socket_directories = ''
timezone = 'UTC'
log_error_verbosity = terse
log_min_error_statement = panic
`;

function run({ folder }: Installation, program: string, args: string[]): string | undefined {
  const env = Object.entries(process.env).filter(([name]) => !/^(PG|LC_|LANG)/.test(name));
  const result = spawnSync(path.join(folder, program), args, {
    ...serverUser(),
    cwd: inDataDir(),
    // On macOS the server will not start without a valid locale in its environment.
    env: { ...Object.fromEntries(env), LC_ALL: "C", NODE_ENV: "production" },
    // A pipe that the server inherited would keep this call waiting.
    stdio: ["ignore", "ignore", args[0] === "start" ? "ignore" : "pipe"],
    encoding: "utf8",
  });
  return result.status === 0 ? undefined : (result.error?.message ?? result.stderr ?? "");
}

function giveToServer(file: string): void {
  const { uid, gid } = serverUser();
  if (uid !== undefined && gid !== undefined) fs.chownSync(file, uid, gid);
}

/** Made beside its place and then renamed, so that an interrupted run leaves no half cluster. */
export function createCluster(installation: Installation, record: DatabaseRecord): void {
  const [draft, passwordFile] = [inDataDir("postgres.new"), inDataDir("postgres.password")];
  fs.writeFileSync(passwordFile, record.passwords.admin, { mode: 0o600 });
  giveToServer(passwordFile);

  let failure;
  // Search needs `lower()` to know every script, which the plain C locale does not.
  for (const locale of ["C.UTF-8", "en_US.UTF-8", "en-US", "C"]) {
    fs.rmSync(draft, { recursive: true, force: true });
    fs.mkdirSync(draft, { mode: 0o700 });
    giveToServer(draft);
    failure = run(installation, "initdb", [
      ...["--pgdata", draft, "--encoding", "UTF8", "--locale", locale],
      ...["--auth", "scram-sha-256", "--username", LOGINS.admin, "--pwfile", passwordFile],
    ]);
    if (failure === undefined) break;
  }
  fs.rmSync(passwordFile);
  if (failure !== undefined) throw new SetupError(`initdb failed:\n${failure}`);
  fs.appendFileSync(path.join(draft, "postgresql.conf"), CONFIGURATION);
  fs.renameSync(draft, inDataDir("postgres"));
}

function readPidFile(): { pid: number; port: number } | undefined {
  try {
    const lines = fs.readFileSync(inDataDir("postgres", "postmaster.pid"), "utf8").split("\n");
    return { pid: Number(lines[0]), port: Number(lines[3]) };
  } catch {
    return undefined;
  }
}

/** The password proves that the server on this port is ours. A process id could be anyone's. */
async function isOurs(record: DatabaseRecord, port: number): Promise<boolean> {
  const sql = connect(embeddedUrl(record, "admin", port, "postgres"), { connect_timeout: 1 });
  const answered = await sql`select`.then(Boolean, () => false);
  await sql.end({ timeout: 0 });
  return answered;
}

/** Starts the cluster until this process ends, and returns its port. */
export async function startCluster(
  installation: Installation,
  record: DatabaseRecord,
): Promise<number> {
  const [data, logFile] = [inDataDir("postgres"), inDataDir("postgres", "server.log")];
  const pgCtl = (...args: string[]) => run(installation, "pg_ctl", [...args, "-w", "-D", data]);
  const stop = () => pgCtl("stop", "-m", "fast");

  async function start(choosePort: () => Promise<number> | number) {
    // After a `kill -9`, the last run's server may be running still, or on its way down.
    for (
      let attemptsLeft = readPidFile() ? 30 : 2;
      attemptsLeft > 0 && !isExiting();
      attemptsLeft--
    ) {
      const leftOver = readPidFile();
      if (leftOver?.port && (await isOurs(record, leftOver.port))) stop();

      const port = await choosePort();
      const hasStarted = pgCtl("start", "-l", logFile, "-o", `-p ${port}`) === undefined;
      const server = readPidFile();
      if (hasStarted && server?.port === port) {
        const watched = { pid: server.pid, pgCtl: path.join(installation.folder, "pg_ctl") };
        return { ...server, callOff: stopIfKilled(watched) };
      }
      await sleep(300);
    }
    const log = fs.existsSync(logFile) ? fs.readFileSync(logFile, "utf8") : "";
    const lastLines = log.trimEnd().split("\n").slice(-6).join("\n");
    throw new SetupError(`PostgreSQL did not start. The end of ${logFile}:\n${lastLines}`);
  }

  let server = await start(freePort);
  onExit(() => {
    stop();
    server.callOff();
  });

  /** On the same port, which the app and the worker know. */
  async function restartWhenKilled(): Promise<void> {
    while (await sleep(500, true, { ref: false })) {
      if (isExiting()) return;
      if (isAlive(server.pid)) continue;
      console.error("PostgreSQL has stopped. Starting it again…");
      server.callOff();
      server = await start(() => server.port);
    }
  }
  restartWhenKilled().catch((error: Error) => {
    if (!isExiting()) console.error(error.message);
    return exitAfterCleanUp(1);
  });
  return server.port;
}
