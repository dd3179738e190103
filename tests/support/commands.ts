// Runs the real commands as child processes, each with settings of its own.
import { execFileSync, spawn } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";
import { SETTING_NAMES } from "@/lib/settings";
import { freePort } from "@/scripts/launch/ports";
import { client } from "./api";

type Settings = Record<string, string>;

let atEnd: (cleanUp: () => void | Promise<void>) => void = onTestFinished;

/** Runs at the end of the test, or under `forWholeFile` at the end of the file. */
export const cleanUpWith: typeof atEnd = (cleanUp) => atEnd(cleanUp);

/** For `beforeAll`: what `start` launches lasts until the file's last test has ended. */
export async function forWholeFile(start: () => Promise<unknown>) {
  const cleanUps: (() => unknown)[] = [];
  atEnd = (cleanUp) => cleanUps.unshift(cleanUp);
  await start().finally(() => (atEnd = onTestFinished));
  return async () => {
    for (const cleanUp of cleanUps) await cleanUp();
  };
}

export function newDataDir() {
  const folder = fs.mkdtempSync(path.join(tmpdir(), "bulkhead-launch-"));
  atEnd(() => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

function launch(args: string[], settings: Settings, cwd?: string) {
  const blank = SETTING_NAMES.filter((name) => name !== "PG_BIN").map((name) => [name, ""]);
  const env = { ...process.env, ...Object.fromEntries(blank), NODE_ENV: undefined, ...settings };
  const child = spawn(process.execPath, ["scripts/run.mjs", ...args], { cwd, env: env as any });
  let output = "";
  for (const stream of [child.stdout, child.stderr])
    stream.on("data", (chunk) => (output += chunk));
  const ended = new Promise<{ code: number | null; output: string }>((resolve) =>
    child.once("close", (code) => resolve({ code, output })),
  );
  const stop = (signal: NodeJS.Signals = "SIGINT") => (child.kill(signal), ended);
  atEnd(async () => void (await stop()));
  return { child, ended, stop, output: () => output };
}

export async function runCommand(args: string[], settings: Settings) {
  return launch(args, { PORT: String(await freePort()), ...settings }).ended;
}

function untilItSays(text: string, { child, ended, output }: ReturnType<typeof launch>) {
  return new Promise<void>((resolve, reject) => {
    child.stdout.on("data", function look() {
      if (!output().includes(text)) return;
      child.stdout.off("data", look);
      resolve();
    });
    void ended.then(({ output }) => reject(new Error(`It ended:\n${output}`)));
  });
}

/** Starts `dev` or `start`, and waits until it says that it is running. */
export async function startServer(command: "dev" | "start", settings: Settings, cwd?: string) {
  const PORT = settings.PORT ?? String(await freePort());
  const server = launch([command], { LISTEN_HOST: "127.0.0.1", ...settings, PORT }, cwd);
  await untilItSays("is running at", server);
  return { ...server, PORT, client: (headers = {}) => client(headers, `http://127.0.0.1:${PORT}`) };
}

/** `npm run worker`, with the jobs of test-jobs.ts added. They report to `receiverUrl`. */
export async function startWorkerProcess(settings: Settings, receiverUrl: string) {
  const worker = launch(["worker"], {
    ...settings,
    NODE_OPTIONS: "--import tsx --import ./tests/support/test-jobs.ts",
    TEST_RECEIVER_URL: receiverUrl,
  });
  await untilItSays("the worker is running", worker);
  return worker;
}

export function postmasterOf(dataDir: string) {
  return Number(
    fs.readFileSync(path.join(dataDir, "postgres/postmaster.pid"), "utf8").split("\n")[0],
  );
}

function processTable() {
  const lines = execFileSync("ps", ["-A", "-o", "pid=,ppid=,stat="], { encoding: "utf8" })
    .trim()
    .split("\n");
  const rows = lines.map((line) => line.trim().split(/\s+/));
  return rows
    .filter(([, , state]) => !state.startsWith("Z"))
    .map(([pid, parent]) => [Number(pid), Number(parent)]);
}

/** These processes, and all that they have started. */
export function familyOf(...pids: number[]): number[] {
  const children = processTable().filter(([, parent]) => pids.includes(parent));
  return children.length > 0 ? [...pids, ...familyOf(...children.map(([pid]) => pid))] : pids;
}

export function stillRunning(pids: number[]) {
  return processTable()
    .map(([pid]) => pid)
    .filter((pid) => pids.includes(pid));
}

/** To a process that a test started, and to all that it has started. They are stopped first, so none sees another end. */
export function signalFamily(pid: number, signal: NodeJS.Signals) {
  const send = (each: number, signal: NodeJS.Signals) => {
    try {
      process.kill(each, signal);
    } catch {
      // It has ended by itself.
    }
  };
  send(pid, "SIGSTOP");
  const family = familyOf(pid);
  for (const each of family) send(each, "SIGSTOP");
  for (const each of family) send(each, signal);
  return family;
}
