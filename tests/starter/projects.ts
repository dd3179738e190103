import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { globSync } from "tinyglobby";
import { afterAll } from "vitest";
import { SETTING_NAMES } from "@/lib/settings";

export const CREATE = path.resolve("scripts/create/create.mjs");

/** For one test file. The space is there to catch a path that is not quoted. */
export function scratchFolder() {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), "starter test-")));
  afterAll(() => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

/** As in a new terminal: without what npm, Vitest and a test server have added for this run. */
const ADDED = /^(npm_(package|lifecycle|config_local_prefix|command)|VITEST|NODE_ENV$|INIT_CWD$)/;
const SERVERS = [...SETTING_NAMES.filter((name) => name !== "PG_BIN"), "NEXT_DIST_DIR"];
const env: any = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !ADDED.test(name) && !SERVERS.includes(name)),
);

/** npm and npx are started by their scripts, since their shims need a shell on Windows. */
function commandLine(program: string, args: string[]): [string, string[]] {
  if (program === "git") return [program, args];
  const script = path.join(path.dirname(process.env.npm_execpath!), `${program}-cli.js`);
  return [process.execPath, program === "node" ? args : [script, ...args]];
}

export function run(cwd: string, program: "node" | "npm" | "npx" | "git", ...args: string[]) {
  const child = spawn(...commandLine(program, args), {
    cwd,
    env,
    stdio: ["ignore", "pipe", "pipe"],
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  return new Promise<{ code: number | null; output: string }>((resolve, reject) =>
    child.once("error", reject).once("close", (code) => resolve({ code, output })),
  );
}

/** The output of a command that must succeed. */
export async function must(...command: Parameters<typeof run>) {
  const { code, output } = await run(...command);
  if (code !== 0) throw new Error(`${command.slice(1).join(" ")} failed:\n${output}`);
  return output;
}

/** Each file's checksum, and each folder, by path. */
export function contentsOf(cwd: string): Record<string, string> {
  const ignore = ["node_modules", ".next-test"];
  const names = globSync("**", { cwd, dot: true, onlyFiles: false, ignore });
  const sum = (name: string) =>
    createHash("sha256")
      .update(fs.readFileSync(path.join(cwd, name)))
      .digest("hex");
  return Object.fromEntries(
    names.sort().map((name) => [name, name.endsWith("/") ? "" : sum(name)]),
  );
}
