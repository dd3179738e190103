// Each kind of break is named, and each look-alike that breaks nobody is not.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { toOperation } from "@/lib/features/api-docs/operation";
import { newDataDir } from "../../support/commands";
import { edit } from "../features/overlay";
import { operationsOf } from "./api";
import { brokenOperations } from "./api-breaks";
import { declarationsOf } from "./declarations";
import { readExports } from "./exports";
import { brokenNames, readNames } from "./names";
import { compile } from "./program";
import { brokenSignatures } from "./signatures";

describe("an export", () => {
  const CASES = [
    ["const x = 1", "const y = 1", "x is gone"],
    ["class X {}", "interface X {}", "X is gone"],
    ["const x = { a: 1, b: 2 }", "const x = { a: 1 }", "x lost .b"],
    ["const x = ['a', 'b'] as const", "const x = ['a'] as const", "x lost 'b'"],
    ["interface X { a: 1; b?: 2 }", "interface X { a: 1 }", "type X lost .b"],
    ["interface X { a: 1 }", "interface X { a: 1; b: 2 }", "X no longer fits"],
    ["type X<T> = { a: T | null }", "type X<T> = { a: T }", "X no longer fits"],
    ["function x(a: 1, b?: 2) {}", "function x(a: 1) {}", "x lost (2)"],
    ["function x(a: { b?: 1; c: 2 }) {}", "function x(a: { c: 2 }) {}", "x lost (1).b"],
    ["function x(a: 1) {}", "function x(a: 1, b: 2) {}", "x no longer fits"],
    ["function x(a: 1 | 2) {}", "function x(a: 1) {}", "x no longer fits"],
    ["const x = () => 1", "const x = async () => 1", "x no longer fits"],
    ["const x = { f: (a: 1) => a }", "const x = { f: (a: 2) => a }", "x no longer fits"],
    ["class X { constructor(a: 1) {} }", "class X { constructor(a: 2) {} }", "X no longer fits"],
    ["function x(a: 1) {}", "function x(a: 1 | 2, b?: 3) {}"],
    ["const x = ['a'] as const", "const x = ['b', 'a'] as const"],
    ["interface X { a: 1 }", "interface X { a: 1; b?: 2 }"],
    ["type X = 1; export const x = (): X => 1", "type X = 1 | 2; export const x = (): X => 2"],
    ["function cacheKey(): string { return '' }", "const cacheKey = () => ''"],
    ["class SetupError extends Error {}", "{ SetupError } from '@/lib/settings'"],
  ].map(([was, is, named], index) => ({ was, is, named, module: `lib/case-${index}` }));

  const filesOf = (side: "was" | "is") =>
    Object.fromEntries(CASES.map((one) => [`${one.module}.ts`, `export ${one[side]}`]));
  const [released, today] = [compile(filesOf("was")), compile(filesOf("is"))];
  const breaks = [
    ...brokenNames(readExports(released), readExports(today)),
    ...brokenSignatures(declarationsOf(released), filesOf("is")),
  ];

  test.each(CASES)("$was becomes $is", ({ module, named }) => {
    const own = breaks.filter((line) => line.startsWith(`${module}:`));
    expect(own).toEqual(named ? expect.arrayContaining([expect.stringContaining(named)]) : []);
  });
});

test("a lost command, flag or setting, a new default and an edited migration are named", () => {
  const [program, root, copy] = [compile({}), process.cwd(), newDataDir()];
  const released = readNames(program);
  for (const name of ["package.json", "scripts", "drizzle"])
    fs.cpSync(name, path.join(copy, name), { recursive: true });
  edit(copy, "package.json", (text) => text.replace('"worker":', '"work":'));
  edit(copy, "scripts/launch/ports.ts", (text) => text.replace(', short: "p"', ""));
  edit(copy, "drizzle/0001_core.sql", (text) => `${text} `);
  process.chdir(copy);
  onTestFinished(() => process.chdir(root));
  const settings = { "setting OLD": [], "setting WORKER": ["default off", "choice never"] };

  expect(brokenNames({ ...released, ...settings }, readNames(program))).toEqual([
    "npm run dev lost -p VALUE",
    "npm run start lost -p VALUE",
    "npm run worker is gone",
    "setting WORKER lost default off",
    "setting WORKER lost choice never",
    expect.stringContaining("migration 0001_core lost checksum"),
    "setting OLD is gone",
  ]);
});

describe("an operation", () => {
  const [text, number] = [z.string(), z.number()];
  function described(method: string, input: z.ZodRawShape, output: z.ZodRawShape) {
    const route: any = {
      permission: "self",
      service: "account",
      input: z.object(input),
      output: z.object(output),
      handle() {},
    };
    const paths = { "/x": { [method]: toOperation({ method, path: "/x", route }) } };
    return operationsOf({ paths, components: { responses: { Refusal: {} } } });
  }
  const faults = (...pair: Parameters<typeof brokenOperations>) =>
    brokenOperations(...pair).map((line) => line.replace(/^.*: [<>] /, ""));

  test("that is gone is named", () => {
    expect(faults(described("PUT", {}, {}), described("POST", {}, {}))).toEqual(["PUT /x is gone"]);
  });

  test.each([
    ["body.b is gone", { a: text, b: text }, { a: text }],
    ["body.a was string, and is number", { a: text }, { a: number }],
    ["body.a was null|string, and is string", { a: text.nullable() }, { a: text }],
    ["body.a is now required", { a: text.optional() }, { a: text }],
    ["body.b is new, and required", { a: text }, { a: text, b: text }],
    ["body.a no longer takes y", { a: z.enum(["x", "y"]) }, { a: z.enum(["x"]) }],
    ["body.a now has fixed choices", { a: text }, { a: z.enum(["x"]) }],
    ["body.a now has the maxLength 5", { a: text.max(9) }, { a: text.max(5) }],
    ["body.a has another default", { a: number.default(1) }, { a: number.default(2) }],
    ["", { a: text.max(5) }, { a: text.nullish(), b: z.object({ c: text }).optional() }],
  ])("takes a request: %s", (named, was, is) => {
    expect(faults(described("POST", was, {}), described("POST", is, {})).join()).toBe(named);
  });

  test("that needs a new parameter is named", () => {
    const [was, is] = [described("GET", {}, {}), described("GET", { q: text }, {})];
    expect(faults(was, is)).toEqual(["query q is new, and required"]);
  });

  test.each([
    ["200.a[].b is gone", { a: z.object({ b: text }).array() }, { a: z.object({}).array() }],
    ["200.a was string, and is null|string", { a: text }, { a: text.nullable() }],
    ["200.a may now be missing", { a: text }, { a: text.optional() }],
    ["200.a lost the format date", { a: z.iso.date() }, { a: text }],
    ["", { a: z.enum(["x"]).nullable() }, { a: z.enum(["x", "y"]), b: text }],
  ])("answers: %s", (named, was, is) => {
    expect(faults(described("GET", {}, was), described("GET", {}, is)).join()).toBe(named);
  });
});
