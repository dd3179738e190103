import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { ESLint } from "eslint";
import { expect, onTestFinished, test } from "vitest";
import { strayTables } from "./stray-tables";
import { tableFiles } from "./table-files";

function scratch(files: Record<string, string>) {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), "bulkhead-tables-"));
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), text);
  }
  return root;
}

test("the project has none", async () => {
  expect(await strayTables()).toEqual([]);
});

test.each([
  [1, "{ pgTable }", 'export const notes = pgTable("notes", {});'],
  [1, "{ tenantTable as table }", 'const notes = table("notes", {});'],
  [1, "* as pg", 'const NAME = "notes"; export const notes = pg.pgTable(NAME, {});'],
  [0, "{ pgTable }", 'const userKeys = pgTable("users", {});'],
  [0, "{ tenantTable }", "export const ourTable = (name: string) => tenantTable(name, {});"],
  [0, "{ tenantTable }", '// tenantTable("notes", {})'],
])("%i is found with %s in: %s", async (count, imported, line) => {
  const root = scratch({ "schema.ts": `import ${imported} from "somewhere";\n${line}` });
  const file = path.join(root, "schema.ts");
  const finding = {
    subject: "notes",
    at: `${file}:2`,
    problem: expect.stringContaining("Move it"),
  };
  expect(await strayTables([file])).toMatchObject(Array(count).fill(finding));
});

test("a file such as timetable.ts is a table's only if it declares one", () => {
  const [here, kept] = [
    process.cwd(),
    ["lib/a/log-table.ts", "lib/a/table.ts", "lib/b/timetable.ts"],
  ];
  const files = Object.fromEntries(
    kept.map((file) => [file, file.includes("/b/") ? "tenantTable()" : ""]),
  );
  process.chdir(scratch({ ...files, "lib/a/timetable.ts": "", "lib/timetable/routes.ts": "" }));
  onTestFinished(() => process.chdir(here));
  expect(tableFiles()).toEqual(kept);
});

test.each([
  ["features/timetable/routes", false],
  ["features/pivot-table/routes", false],
  ["features/lessons/timetable", false],
  ["features/timetable/table", true],
  ["http/rate-limit-table", true],
  ["db/tables", true],
])("to the lint rule, lib/%s is the database: %s", async (module, isDatabase) => {
  const code = `export * from "@/lib/${module}";`;
  const [{ messages }] = await new ESLint().lintText(code, { filePath: "app/screen.mjs" });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(isDatabase ? ["no-restricted-imports"] : []);
});
