import fs from "node:fs";
import { beforeAll, expect, test } from "vitest";
import type { Finding } from "../finding";
import { auditSource } from "../source";
import { plant, readCases } from "./cases";

const cases = readCases();
let findings: Finding[];

beforeAll(() => {
  const root = plant(cases);
  findings = auditSource(root);
  fs.rmSync(root, { recursive: true });
});

/** Also those in the starter's own files that a case has led to. */
const foundIn = (name: string) =>
  findings
    .filter(({ subject, problem }) => `${subject} ${problem}`.includes(name))
    .map(({ rule, subject }) => `${rule} ${subject}`);

test.each(cases.filter(({ marks }) => marks.length > 0))("names $title", ({ name, marks }) => {
  expect(foundIn(name).sort()).toEqual(marks.sort());
});

test.each(cases.filter(({ marks }) => marks.length === 0))("passes $title", ({ name }) => {
  expect(foundIn(name)).toEqual([]);
});
