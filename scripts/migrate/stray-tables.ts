// drizzle-kit sees only what the table files export. It leaves any other table out, or drops it.
import fs from "node:fs";
import { getTableName, is } from "drizzle-orm";
import { PgTable } from "drizzle-orm/pg-core";
import { globSync } from "tinyglobby";
import ts from "typescript";
import type { Finding } from "../audit/finding";
import { migrationHistory } from "./migration-files";
import { tableFiles } from "./table-files";
import { tableModules } from "./table-modules";

const DECLARER =
  /\b(pg|tenant|tenantOrStaff|tenantPlusGlobal|user|system|workspace|personalOrWorkspace|project)Table\b/;
const IGNORED = ["**/node_modules/**", "**/*.test.ts", "tests/**", "e2e/**"];

/** Each call that makes a table whose name is written in the file. */
function tablesIn(file: string, text: string) {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const [meanings, constants] = [new Map<string, string>(), new Map<string, ts.Node | undefined>()];
  const calls: ts.CallExpression[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isImportSpecifier(node))
      meanings.set(node.name.text, (node.propertyName ?? node.name).text);
    if (ts.isVariableDeclaration(node)) constants.set(node.name.getText(), node.initializer);
    if (ts.isCallExpression(node) && node.arguments.length > 1) calls.push(node);
    node.forEachChild(visit);
  };
  visit(source);
  return calls.flatMap((call) => {
    const [callee, first] = [call.expression, call.arguments[0]];
    const called = ts.isPropertyAccessExpression(callee)
      ? callee.name.text
      : meanings.get(callee.getText());
    const name = constants.get(first?.getText() ?? "") ?? first;
    if (!DECLARER.test(called ?? "") || !name || !ts.isStringLiteralLike(name)) return [];
    const { line } = source.getLineAndCharacterOfPosition(call.getStart());
    return { name: name.text, isBare: called === "pgTable", at: `${file}:${line + 1}` };
  });
}

/** A stand-in for a table that is exported, or that a custom migration makes, is no such table. */
export async function strayTables(
  files = globSync("**/*.{ts,tsx}", { ignore: IGNORED }),
): Promise<Finding[]> {
  const exported = (await tableModules())
    .flatMap((exports) => Object.values(exports))
    .flatMap((value) => (is(value, PgTable) ? getTableName(value) : []));
  const [history, searched] = [migrationHistory(), tableFiles()];
  const handMade = [
    ...history.matchAll(/create (?:table|view) (?:if not exists )?(?:\S+\.)?"?(\w+)/gi),
  ];

  return files.flatMap((file) => {
    const text = fs.readFileSync(file, "utf8");
    const mend = searched.includes(file)
      ? "Export it."
      : "Move it to lib/features/<feature>/table.ts, and export it.";
    return (DECLARER.test(text) ? tablesIn(file, text) : [])
      .filter(({ name }) => !exported.includes(name))
      .filter(({ name, isBare }) => !(isBare && handMade.some((made) => made[1] === name)))
      .map(({ name, at }) => ({
        rule: "table-file",
        subject: name,
        problem: `would be left out of the migration. ${mend}`,
        at,
      }));
  });
}
