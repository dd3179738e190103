import { spawnSync } from "node:child_process";

/**
 * A process that leads its own group, or with `pgCtl` a PostgreSQL server.
 * @typedef {{ pid: number, pgCtl?: string }} Watched
 */

/** @param {number} pid A negative one stands for a process group. */
export function isAlive(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return /** @type {NodeJS.ErrnoException} */ (error).code === "EPERM";
  }
}

/** The warden has no console, so Windows would open one for each program that it runs. */
const HIDDEN = { windowsHide: true };

/** @param {Watched} target @param {"SIGTERM" | "SIGKILL"} signal */
export function stopProcess({ pid, pgCtl }, signal) {
  try {
    if (process.platform !== "win32") {
      // SIGINT is PostgreSQL's fast, clean shutdown.
      process.kill(pgCtl ? pid : -pid, pgCtl ? "SIGINT" : signal);
    } else if (pgCtl) {
      spawnSync(pgCtl, ["kill", "INT", String(pid)], HIDDEN);
    } else {
      spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"], HIDDEN);
    }
  } catch {
    // It has ended already.
  }
}
