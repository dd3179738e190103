// The release's generator writes a resource of each scope into a new project.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { expect } from "vitest";
import { LISTS } from "@/scripts/generate/lists";
import { descendants, entriesOf, parse } from "@/scripts/generate/syntax";
import { lendPackages } from "@/scripts/testing/lend-packages";
import { contentsOf, CREATE, must } from "../../starter/projects";
import { newDataDir } from "../../support/commands";
import type { ReleaseRecord } from "../records";

/** With every type of field, and names that the starter will not want for itself. */
const RESOURCES = {
  parcels: "label:text weight:integer due:date",
  "work-orders": `title:text status:enum=draft,in_review total:decimal isPaid:boolean
    contact_email:email? notes:longtext? --scope workspace --service workshop`,
  jottings: "body:longtext --scope user --service files",
  gauges: "value:integer --scope project",
  sketches: "name:text --scope personal-or-workspace",
};

const importsIn = (file: string, source: string) =>
  descendants(parse(file, source))
    .filter(ts.isImportSpecifier)
    .map(
      (one) =>
        `import { ${one.getText()} } from ${one.parent.parent.parent.moduleSpecifier.getText()};`,
    );

export async function recordFeatures(record: ReleaseRecord) {
  const project = path.join(newDataDir(), "app");
  await must(".", "node", CREATE, project);
  const before = contentsOf(project);
  lendPackages(project);
  for (const [name, rest] of Object.entries(RESOURCES))
    await must(
      project,
      "node",
      "scripts/run.mjs",
      "generate",
      "resource",
      name,
      ...rest.split(/\s+/),
    );

  const after = contentsOf(project);
  const changed = Object.keys(after).filter(
    (file) => after[file] && after[file] !== before[file] && !file.startsWith("drizzle/meta/"),
  );
  const edited = changed.filter((file) => file in before);
  const read = (file: string) => fs.readFileSync(path.join(project, file), "utf8");
  function added(file: string, find: (source: string) => string[]) {
    const earlier = find(fs.readFileSync(file, "utf8"));
    return find(read(file)).filter((one) => !earlier.includes(one));
  }
  const lists = Object.values(LISTS)
    .map((list) => ({ ...list, entries: added(list.file, (source) => entriesOf(list, source)) }))
    .filter(({ entries }) => entries.length > 0);
  const listed = new Set(lists.map(({ file }) => file));
  expect(edited, "The generator has edited a file outside its lists").toEqual([...listed].sort());

  const written = changed.filter((file) => !edited.includes(file));
  record.writeBundle("features.txt", Object.fromEntries(written.map((file) => [file, read(file)])));
  const { entries } = JSON.parse(fs.readFileSync("drizzle/meta/_journal.json", "utf8"));
  await record.writeJson("features.json", {
    resources: Object.keys(RESOURCES),
    afterMigration: entries.at(-1).tag,
    lists,
    imports: Object.fromEntries(
      edited.map((file) => [file, added(file, (source) => importsIn(file, source))]),
    ),
  });
}
