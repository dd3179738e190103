// A record is a folder of files that a release wrote. None is source, so no tool of ours reads it.
import fs from "node:fs";
import path from "node:path";
import { format } from "prettier";

const RECORDS = "tests/releases/records";

/** Several files in one, each under a line `==> path <==`. */
export type Bundle = Record<string, string>;

export function recordIn(folder: string) {
  const at = (name: string) => path.resolve(folder, name);
  const read = (name: string) => fs.readFileSync(at(name), "utf8");
  const write = (name: string, text: string) => fs.writeFileSync(at(name), text);
  return {
    release: path.basename(folder),
    at,
    read,
    write,
    readJson: (name: string) => JSON.parse(read(name)),
    writeJson: async (name: string, value: unknown) =>
      write(name, await format(JSON.stringify(value), { parser: "json", printWidth: 160 })),
    readBundle(name: string): Bundle {
      const files = read(name).matchAll(/^==> (.+) <==\n([^]*?)\n(?===> |$(?![^]))/gm);
      return Object.fromEntries([...files].map(([, file, text]) => [file, text]));
    },
    writeBundle(name: string, files: Bundle) {
      const parts = Object.entries(files).map(([file, text]) => `==> ${file} <==\n${text}\n`);
      write(name, parts.join(""));
    },
  };
}

export type ReleaseRecord = ReturnType<typeof recordIn>;

export function recordedReleases() {
  const folders = fs.readdirSync(RECORDS, { withFileTypes: true });
  return folders
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => recordIn(path.join(RECORDS, name)));
}
