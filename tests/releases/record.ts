// `npm run release:record` runs this in a copy of the release, so `@/` is the release's own code.
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, test } from "vitest";
import { client, ok } from "../support/api";
import { recordData } from "./data/record";
import { recordFeatures } from "./features/record";
import { operationsOf, withoutRepeats } from "./names/api";
import { brokenNames, readNames } from "./names/names";
import { declarationsOf } from "./names/declarations";
import { compile } from "./names/program";
import { brokenSignatures } from "./names/signatures";
import { recordIn } from "./records";

const record = recordIn(process.env.RECORD_INTO!);
const timeout = 900_000;

test("names", { timeout }, async () => {
  const program = compile();
  await record.writeJson("names.json", readNames(program));
  record.writeBundle("signatures.txt", declarationsOf(program));
  const description = await ok(client().get("/api/openapi.json"));
  await record.writeJson("api.json", withoutRepeats(operationsOf(description)));

  expect(brokenNames(record.readJson("names.json"), readNames(program))).toEqual([]);
  expect(brokenSignatures(record.readBundle("signatures.txt"))).toEqual([]);
});

test("features", { timeout }, () => recordFeatures(record));

test("data", { timeout }, () => recordData(record));

test("no file names a folder of this machine", () => {
  const folders = [process.cwd(), tmpdir() + path.sep];
  const namesOne = (file: string) => folders.some((folder) => record.read(file).includes(folder));
  expect(fs.readdirSync(record.at(".")).filter(namesOne)).toEqual([]);
});
