import { expect, test } from "vitest";
import { rowsIn, scratchFile, unzip, type Entries } from "../support/archives";
import { unexplained } from "./corrections";
import { changedRows } from "./data/differences";
import { emptyInstallation } from "./data/installation";
import { recordedReleases } from "./records";

function tablesIn(entries: Entries) {
  const { tables } = JSON.parse(entries["manifest.json"]);
  return Object.fromEntries(tables.map(({ name }: any) => [name, rowsIn(entries, name)]));
}

const filesIn = (entries: Entries) =>
  Object.fromEntries(Object.entries(entries).filter(([name]) => name.startsWith("files/")));

test.for(recordedReleases())(
  "the archive of $release imports under another secret, and exports the same rows and files",
  { timeout: 180_000 },
  async (record) => {
    const { at, tenant, uploads } = record.readJson("held.json");
    const app = await emptyInstallation(at, "the secret of an installation that imports it");
    const again = scratchFile();
    await app.command("db-migrate");
    await app.command("tenant", "import", record.at("archive.zip"));
    await app.command("tenant", "export", tenant, again);

    const [released, today] = [await unzip(record.at("archive.zip")), await unzip(again)];
    expect(unexplained(changedRows(tablesIn(released), tablesIn(today)))).toEqual([]);
    expect(filesIn(today)).toEqual(filesIn(released));
    expect(Object.values(filesIn(today)).sort()).toEqual(Object.values(uploads).sort());

    // A column that the import had dropped would be named.
    const damaged = scratchFile();
    await app.owner`update tasks set due_on = null`;
    await app.command("tenant", "export", tenant, damaged);
    expect(changedRows(tablesIn(released), tablesIn(await unzip(damaged)))).toContain(
      "tasks.due_on has changed",
    );
  },
);
