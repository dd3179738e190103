import { describe, expect, test } from "vitest";
import { client, ok } from "../support/api";
import { unexplained } from "./corrections";
import { operationsOf, withRepeats } from "./names/api";
import { brokenOperations } from "./names/api-breaks";
import { brokenNames, readNames } from "./names/names";
import { compile } from "./names/program";
import { brokenSignatures } from "./names/signatures";
import { recordedReleases } from "./records";

const names = readNames(compile());
const operations = operationsOf(await ok(client().get("/api/openapi.json")));

describe.each(recordedReleases())("the names of $release", { timeout: 300_000 }, (record) => {
  test("every export, command, flag, setting and migration is there", () => {
    expect(unexplained(brokenNames(record.readJson("names.json"), names))).toEqual([]);
  });

  test("every function takes what it took, and no type is narrower", () => {
    expect(unexplained(brokenSignatures(record.readBundle("signatures.txt")))).toEqual([]);
  });

  test("every operation takes what it took, and answers with what it did", () => {
    const released = withRepeats(record.readJson("api.json"));
    expect(unexplained(brokenOperations(released, operations))).toEqual([]);
  });
});
