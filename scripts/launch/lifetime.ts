// However a command ends, what it started ends with it.
import { spawn, spawnSync, type ChildProcess } from "node:child_process";
import { fileURLToPath } from "node:url";
import { isAlive, type Watched } from "./stop-process.mjs";

const cleanUps: (() => Promise<void> | void)[] = [];
let exiting: Promise<never> | undefined;

/** Clean-ups run last in, first out: the app stops before its database. */
export function onExit(cleanUp: () => Promise<void> | void): void {
  cleanUps.push(cleanUp);
}

export function isExiting(): boolean {
  return exiting !== undefined;
}

export function exitAfterCleanUp(code: number): Promise<never> {
  return (exiting ??= (async () => {
    for (let cleanUp = cleanUps.pop(); cleanUp; cleanUp = cleanUps.pop()) {
      await Promise.resolve().then(cleanUp).catch(console.error);
    }
    process.exit(code);
  })());
}

/** npm runs a script through a shell, which may or may not stay between npm and this process. */
function npmProcessIds(): number[] {
  if (!process.env.npm_lifecycle_event || process.platform === "win32") return [];
  const ps = spawnSync("ps", ["-o", "ppid=,comm=", "-p", String(process.ppid)], {
    encoding: "utf8",
  });
  const shellParent = /^\s*(\d+)\s+\S*sh\s*$/.exec(ps.stdout ?? "")?.[1];
  return shellParent ? [process.ppid, Number(shellParent)] : [process.ppid];
}

export function watchForStop(): void {
  process.on("SIGINT", () => void exitAfterCleanUp(130));
  process.on("SIGHUP", () => void exitAfterCleanUp(129));
  process.on("SIGTERM", () => void exitAfterCleanUp(143));
  // A signal sent to npm alone may never arrive here.
  const parents = npmProcessIds().filter(isAlive);
  setInterval(() => parents.every(isAlive) || void exitAfterCleanUp(143), 250).unref();
}

let warden: ChildProcess | undefined;
const watched = new Set<Watched>();

/** Has the warden stop a process if this one is killed outright. Returns the way to call it off. */
export function stopIfKilled(target: Watched): () => void {
  warden ??= spawn(process.execPath, [fileURLToPath(new URL("warden.mjs", import.meta.url))], {
    detached: true,
    windowsHide: true,
    stdio: ["ignore", "ignore", "ignore", "ipc"],
  });
  const tell = () => warden?.send([...watched], () => undefined);
  watched.add(target);
  tell();
  return () => {
    watched.delete(target);
    tell();
  };
}
