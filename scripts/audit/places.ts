// Where a database object was written: in its table's file, or else in a migration.
import fs from "node:fs";
import { getTableConfig } from "drizzle-orm/pg-core";
import type { NamedDeclaration } from "../migrate/declared-tables";
import { migrationFiles } from "../migrate/migration-files";
import { tableFiles } from "../migrate/table-files";
import type { Finding } from "./finding";
import { withoutComments, word } from "./sql-words";

export interface Source {
  file: string;
  text: string;
}

export interface Clues {
  /** The name of the policy, key, index, trigger or column that is at fault. */
  part?: string;
  /** What the statement that is at fault says, besides its subject's name. */
  statement?: RegExp;
}

function readSources(): Source[] {
  return [...tableFiles(), ...migrationFiles()].map((file) => ({
    file: file.replaceAll("\\", "/"),
    text: fs.readFileSync(file, "utf8"),
  }));
}

function at({ file, text }: Source, index: number): string {
  return `${file}:${text.slice(0, index).split("\n").length}`;
}

/** A call that has `name` as its first argument. */
function call(name: string, callee = String.raw`\w+`): RegExp {
  return new RegExp(String.raw`${callee}\(\s*["'\x60]${word(name).source}["'\x60]`);
}

function inTableFiles(sources: Source[], table: string, part?: string): string | undefined {
  const declaring = table === "tenants" ? /tenantRootTable\(/ : call(table, String.raw`\w*Table`);
  const files = sources.filter(({ file }) => file.endsWith(".ts"));
  const home = files.find(({ text }) => declaring.test(text));
  if (!home) return undefined;
  const start = home.text.search(declaring);
  if (!part) return at(home, start);
  const offset = home.text.slice(start).search(call(part));
  if (offset >= 0) return at(home, start + offset);
  // A linked policy may be anywhere.
  const linking = call(part, "pgPolicy");
  const other = files.find(({ text }) => linking.test(text));
  return other && at(other, other.text.search(linking));
}

/** The last statement that matches them all. */
function inMigrations(sources: Source[], ...patterns: RegExp[]): string | undefined {
  for (const source of sources.filter(({ file }) => file.endsWith(".sql")).toReversed()) {
    const statements = [...withoutComments(source.text).matchAll(/[^\s;][^;]*/g)];
    const found = statements.findLast(([text]) => patterns.every((pattern) => pattern.test(text)));
    if (found) return at(source, found.index);
  }
}

/** The keys and indexes that a declaration has, also those that Drizzle has named, each with its last column. */
function declaredKeys({ table }: NamedDeclaration): Map<string | undefined, string | undefined> {
  const { columns, uniqueConstraints, indexes, foreignKeys } = getTableConfig(table);
  return new Map([
    ...columns.map(({ uniqueName, name }) => [uniqueName, name] as const),
    ...uniqueConstraints.map((key) => [key.getName(), key.columns.at(-1)?.name] as const),
    ...indexes.map(({ config }) => [config.name, undefined] as const),
    ...foreignKeys.map((key) => [key.getName(), key.reference().columns.at(-1)?.name] as const),
  ]);
}

/** Turns a finding's clues into its `at`. It reads no file until there is a finding. */
export function placer(declarations: NamedDeclaration[], given?: Source[]) {
  return ({ part, statement, ...finding }: Finding & Clues): Finding => {
    const sources = (given ??= readSources());
    const name = finding.subject.replace(/\(.*|"/g, "").replace(/^.*\./, "");
    const declaration = declarations.find((each) => each.name === finding.subject);
    const keys = declaration && declaredKeys(declaration);
    const declared = (part?: string) => declaration && inTableFiles(sources, name, part);
    const creation = new RegExp(
      String.raw`^create [\w\s]*?\b(table|view|function|procedure|role|user)\s+(if not exists\s+)?(\S+\.)?"?${word(name).source}`,
      "i",
    );
    const place =
      (part && declared(part)) ||
      (part && keys?.has(part) && (declared(keys.get(part)) ?? declared())) ||
      (part && inMigrations(sources, word(name), word(part))) ||
      (statement && inMigrations(sources, word(name), statement)) ||
      declared() ||
      inMigrations(sources, creation);
    return place ? { ...finding, at: place } : finding;
  };
}
