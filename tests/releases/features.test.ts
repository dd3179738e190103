// What each release's generator wrote, in a project of today.
import fs from "node:fs";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { beforeAll, describe, expect, test } from "vitest";
import { lendPackages } from "@/scripts/testing/lend-packages";
import { CREATE, must, run, scratchFolder } from "../starter/projects";
import { edit, layOver } from "./features/overlay";
import { recordedReleases } from "./records";

const TSC = "node_modules/typescript/bin/tsc";

describe.each(recordedReleases())("the features of $release", { timeout: 900_000 }, (record) => {
  const project = path.join(scratchFolder(), "app");
  const resources: string[] = record.readJson("features.json").resources;
  const command = async (...args: string[]) =>
    stripVTControlCharacters(await must(project, "node", "scripts/run.mjs", ...args));

  beforeAll(async () => {
    await must(".", "node", CREATE, project);
    lendPackages(project);
    layOver(project, record);
  });

  test("compile", async () => {
    await must(project, "node", "node_modules/next/dist/bin/next", "typegen");
    expect(await run(project, "node", TSC)).toEqual({ code: 0, output: "" });
  });

  test("pass the tenancy audit", async () => {
    expect(await command("audit-tenancy")).toContain("The tenancy audit passed");
  });

  test("build, and pass their own tests", async () => {
    const files = resources.map((name) => `lib/features/${name}/${name}.test.ts`);
    const output = await command("test", "--only", "server", ...files);
    expect(output).toMatch(new RegExp(`Test Files +${files.length} passed`));
  });

  test("would not compile without the permissions that the generator entered", async () => {
    const { file } = record.readJson("features.json").lists[0];
    edit(project, file, (source) => source.replaceAll(`"${resources[0]}:read"`, '"other:read"'));
    const routes = `lib/features/${resources[0]}/routes.ts`;
    const config = { extends: "./tsconfig.json", include: [routes] };
    fs.writeFileSync(path.join(project, "routes.json"), JSON.stringify(config));
    const { output } = await run(project, "node", TSC, "--project", "routes.json");
    expect(output).toMatch(new RegExp(`^${routes}.*"${resources[0]}:read"`, "m"));
  });
});
