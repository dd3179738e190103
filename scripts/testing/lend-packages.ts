import fs from "node:fs";
import path from "node:path";

const BUILD_CACHE = ".next-test/cache";

/** Gives a copy of the project its packages, and the last test build's cache, so that it compiles only what differs. */
export function lendPackages(to: string): void {
  linkInto(to, "node_modules");
  if (fs.existsSync(BUILD_CACHE))
    fs.cpSync(BUILD_CACHE, path.join(to, BUILD_CACHE), { recursive: true });
}

/** By hard links where the disk allows: the build refuses a node_modules that is a symbolic link. */
function linkInto(to: string, from: string): void {
  const target = path.join(to, path.basename(from));
  fs.mkdirSync(target);
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    const [source, copy] = [path.join(from, entry.name), path.join(target, entry.name)];
    if (/^\.(vite|cache)/.test(entry.name)) continue;
    if (entry.isDirectory()) linkInto(target, source);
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
