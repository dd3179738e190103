import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { globSync } from "tinyglobby";
import { onExit } from "../launch/lifetime";
import { lendPackages } from "../testing/lend-packages";
import { withSwitches, type GateMutation } from "./gate-mutations";
import { turnOn } from "./switch";

const SOURCE = ["*.{ts,mjs,json}", "{app,components,drizzle,examples,lib,public,scripts,tests}/**"];

/** Moves this process into a copy of the project whose gate has switches. It goes when the process ends. */
export function enterCopyWith(mutations: GateMutation[]): void {
  const copy = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), "bulkhead-mutations-")));
  onExit(() => {
    process.chdir(tmpdir());
    fs.rmSync(copy, { recursive: true, force: true, maxRetries: 3 });
  });
  for (const file of globSync(SOURCE, { dot: true })) fs.cpSync(file, path.join(copy, file));
  lendPackages(copy);

  for (const file of new Set(mutations.map((each) => each.file))) {
    const own = mutations.filter((each) => each.file === file);
    fs.writeFileSync(path.join(copy, file), withSwitches(fs.readFileSync(file, "utf8"), own));
  }
  process.chdir(copy);
  process.env.MUTATIONS_DIR = copy;
  turnOn("");
}
