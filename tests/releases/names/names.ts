// All that is checked by being there: each name, with the names that belong to it.
import { createHash } from "node:crypto";
import fs from "node:fs";
import type ts from "typescript";
import { parseSettings, SETTING_NAMES } from "@/lib/settings";
import { readCommands } from "./commands";
import { readExports } from "./exports";
import { relative } from "./program";

export type Names = Record<string, string[]>;

/** A setting lists its choices when it refuses a value. */
function choicesOf(name: string) {
  try {
    parseSettings({ [name]: "?" });
    return [];
  } catch (error: any) {
    return /must be one of: (.*)\./.exec(error.message)?.[1].split(", ") ?? [];
  }
}

function readSettings(): Names {
  const unset = parseSettings({});
  const defaults: any = { ...unset, DATA_DIR: relative(unset.DATA_DIR) };
  const factsOf = (name: string) => [
    `default ${defaults[name] ?? "unset"}`,
    ...choicesOf(name).map((choice) => `choice ${choice}`),
  ];
  return Object.fromEntries(SETTING_NAMES.map((name) => [`setting ${name}`, factsOf(name)]));
}

/** A database skips a migration by its time, so an edit would reach only new databases. */
function readMigrations(): Names {
  const { entries } = JSON.parse(fs.readFileSync("drizzle/meta/_journal.json", "utf8"));
  const sumOf = (file: string) => createHash("sha256").update(fs.readFileSync(file)).digest("hex");
  return Object.fromEntries(
    entries.map(({ tag, when }: any, index: number) => [
      `migration ${tag}`,
      [`place ${index}`, `time ${when}`, `checksum ${sumOf(`drizzle/${tag}.sql`)}`],
    ]),
  );
}

export function readNames(program: ts.Program): Names {
  const all: Names = {
    ...readCommands(),
    ...readSettings(),
    ...readMigrations(),
    ...readExports(program),
  };
  return Object.fromEntries(Object.entries(all).map(([name, own]) => [name, [...new Set(own)]]));
}

export function brokenNames(released: Names, today: Names): string[] {
  return Object.entries(released).flatMap(([name, members]) => {
    if (!today[name]) return `${name} is gone`;
    return members.filter((one) => !today[name].includes(one)).map((one) => `${name} lost ${one}`);
  });
}
