import { execFile } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";

export const MB = 1_000_000;
export const SERVER = /next-server/;

/** The resident bytes of the child of this process with this id or command line, or 0. */
export async function residentBytes(child: number | RegExp): Promise<number> {
  const { stdout } = await promisify(execFile)("ps", ["-A", "-o", "pid=,ppid=,rss=,command="]);
  for (const line of stdout.split("\n")) {
    const [pid, parent, kibibytes] = line.trim().split(/\s+/, 3).map(Number);
    const isIt = typeof child === "number" ? pid === child : child.test(line);
    if (parent === process.pid && isIt) return (kibibytes ?? 0) * 1024;
  }
  return 0;
}

/** The most that the child holds while `work` runs, sampled some ten times a second. */
export async function peakBytes(command: RegExp, work: Promise<unknown>): Promise<number> {
  let peak = 0;
  do peak = Math.max(peak, await residentBytes(command));
  while (await Promise.race([work.then(() => false), sleep(100, true)]));
  if (peak === 0) throw new Error(`No child process matches ${command}.`);
  return peak;
}
