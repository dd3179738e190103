import fs from "node:fs";
import path from "node:path";

/** By hard links where the disk allows: the build refuses a node_modules that is a symbolic link. */
export function lendPackages(to: string, from = "node_modules"): void {
  const target = path.join(to, path.basename(from));
  fs.mkdirSync(target);
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    const [source, copy] = [path.join(from, entry.name), path.join(target, entry.name)];
    if (/^\.(vite|cache)/.test(entry.name)) continue;
    if (entry.isDirectory()) lendPackages(target, source);
    else if (entry.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(source), copy);
    else linkOrCopy(source, copy);
  }
}

function linkOrCopy(source: string, copy: string): void {
  try {
    fs.linkSync(source, copy);
  } catch {
    fs.copyFileSync(source, copy);
  }
}
