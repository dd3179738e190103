// One project without the sample, and with a resource of each scope, is checked, built and tested.
import fs from "node:fs";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { globSync } from "tinyglobby";
import { beforeAll, expect, test } from "vitest";
import { lendPackages } from "@/scripts/testing/lend-packages";
import { contentsOf, CREATE, must, scratchFolder } from "./projects";

const RESOURCES = {
  invoices: "number:text amount:integer due:date",
  "purchase-orders": `title:text order:integer:optional status:enum=draft,in_review total:decimal
    priority:enum=LOW,HIGH? discount:decimal? isPaid:boolean contact_email:email? due:date?
    notes:longtext? --scope workspace --service purchasing`,
  memos: "body:longtext --scope user --service files",
  // No text to search or to name a row by, and a singular that JavaScript keeps for itself.
  cases: "value:integer class:boolean --scope project",
  dialogs: "name:text --scope personal-or-workspace",
};
const NAMES = Object.keys(RESOURCES);

const project = path.join(scratchFolder(), "app");
const npm = async (...args: string[]) =>
  stripVTControlCharacters(await must(project, "npm", "run", ...args));

let changed: string[];
beforeAll(async () => {
  await must(".", "node", CREATE, project);
  const before = contentsOf(project);
  lendPackages(project);
  await npm("remove:sample");
  for (const [name, rest] of Object.entries(RESOURCES))
    await npm("generate", "--", "resource", name, ...rest.split(/\s+/));
  changed = Object.entries(contentsOf(project)).flatMap(([file, sum]) =>
    /\.tsx?$/.test(file) && sum !== before[file] ? file : [],
  );
});

test("no test is left that needs the sample", () => {
  // These two use the word only as text.
  const ignore = ["lib/http/request-facts.test.ts", "lib/features/archives/round-trip.test.ts"];
  const files = globSync("{e2e,lib,scripts,tests}/**/*.{test,spec}.ts", { cwd: project, ignore });
  const needsIt = (file: string) =>
    /(v1|\}|v2\/\S+)\/customers|customers:(read|write)|"Customers"|["[]customers"\]/.test(
      fs.readFileSync(path.join(project, file), "utf8"),
    );
  expect(files.filter(needsIt), "Use workspaces where any resource will do").toEqual([]);
});

test.concurrent("it passes `npm run check`", async ({ expect }) => {
  // The other files are the checkout's, whose own check has linted them.
  expect(await npm("check", "--", ...changed)).toContain("The tenancy audit passed");
});

test.concurrent("its own tests pass, and the contract for it", async ({ expect }) => {
  // The contract's titles start with a table or a route. Those of other resources are left out.
  const titles = `${NAMES.join("|").replaceAll("-", ".")}|^(?!\\s*('|[A-Z]+ /))`;
  const files = ["tests/contract", ...NAMES.map((name) => `/${name}.test.ts`)];
  const options = ["--reporter=verbose", `--testNamePattern=${titles}`];
  const server = await npm("test", "--", "--only", "server", "--", ...files, ...options);
  for (const name of NAMES) {
    for (const rule of ["T2", "T3", "T4", "T7", "T8", "T9"])
      expect(server).toMatch(new RegExp(`✓.*'${name.replace("-", "_")}' > ${rule}:`));
    expect(server).toMatch(new RegExp(`✓.*/${name}.* > T10:`));
    expect(server).toMatch(new RegExp(`✓.*/${name}.test.ts > .* is created`));
  }

  // Between them, these two have every type of field.
  const specs = NAMES.slice(0, 2).map((name) => `e2e/${name}.spec.ts`);
  const browser = await npm("test", "--", "--no-build", "--only", "browser", ...specs);
  expect(browser).toContain(`${specs.length} passed`);
});
