// Lays what a release's generator wrote over a project of today, as a team's upgrade would leave it.
import fs from "node:fs";
import path from "node:path";
import { withEntry } from "@/scripts/generate/syntax";
import type { ReleaseRecord } from "../records";

export function edit(project: string, name: string, change: (source: string) => string) {
  const file = path.join(project, name);
  fs.writeFileSync(file, change(fs.readFileSync(file, "utf8")));
}

/** They come after the release's last and before any later one, whatever numbers those have. */
function enterMigrations(journal: string, after: string, tags: string[]) {
  const { entries, ...rest } = JSON.parse(journal);
  const index = entries.findIndex(({ tag }: any) => tag === after);
  const last = entries[index];
  entries.splice(
    index + 1,
    0,
    ...tags.map((tag, n) => ({ ...last, tag, when: last.when + n + 1 })),
  );
  return JSON.stringify({
    ...rest,
    entries: entries.map((one: any, idx: number) => ({ ...one, idx })),
  });
}

function withImport(source: string, line: string) {
  const name = /\{ (.+) \}/.exec(line)![1];
  const isThere = new RegExp(`^import [^;]*\\b${name}\\b[^;]* from`, "m").test(source);
  return isThere ? source : source.replace(/^(?=import )/m, `${line}\n`);
}

export function layOver(project: string, record: ReleaseRecord) {
  const { afterMigration, lists, imports } = record.readJson("features.json");
  const tags: string[] = [];
  for (const [name, text] of Object.entries(record.readBundle("features.txt"))) {
    const migration = /^drizzle\/(.+)\.sql$/.exec(name)?.[1];
    if (migration) tags.push(`${afterMigration}_${migration}`);
    const file = path.join(project, migration ? `drizzle/${tags.at(-1)}.sql` : name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text, { flag: "wx" });
  }
  edit(project, "drizzle/meta/_journal.json", (text) =>
    enterMigrations(text, afterMigration, tags),
  );
  for (const list of lists)
    edit(project, list.file, (source) => withEntry(list, source, list.entries.join(",\n")));
  for (const [file, lines] of Object.entries<string[]>(imports))
    edit(project, file, (source) => lines.reduce(withImport, source));
}
