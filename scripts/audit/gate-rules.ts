// Every way in passes the gate, and no screen goes round it.
import ts from "typescript";
import type { Finding } from "./finding";
import { ownField } from "./flow/fields";
import type { Module } from "./flow/modules";
import { isThing } from "./flow/values";
import { findingAt, isScreen, moduleName, type SourceFile } from "./source-files";

/** The exports that are not all results of one of `makers`. */
function madeOtherwise({ exports, places }: Module, makers: RegExp): [string, ts.Node][] {
  return [...places].filter(([name]) => {
    const value = ownField(exports, name) ?? [];
    return value.length === 0 || !value.every((one) => isThing(one) && makers.test(one.name ?? ""));
  });
}

/** A name of "*" is an export whose names cannot be told here, so it counts as a handler. */
const HANDLER = /^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|default|\*)$/;
const SERVED = /^lib\/http\/serve(-next-auth)?\.\w+\(\)$/;

export function* routeFindings(module: Module): Generator<Finding> {
  if (!/^(src\/)?(app\/(.*\/)?route|pages\/api(\/.*)?)$/.test(moduleName(module.file.path))) return;
  const mend =
    "Write each handler as `export const GET = serve(route)`, with no wrapper: the gate checks the caller, and forbids caching.";
  for (const [name, node] of madeOtherwise(module, SERVED))
    if (HANDLER.test(name)) yield findingAt(node, "route-outside-gate", mend);
}

export function* serverActionFindings(module: Module): Generator<Finding> {
  const directives = module.file.nodes.filter(
    (node) =>
      ts.isExpressionStatement(node) &&
      ts.isStringLiteral(node.expression) &&
      node.expression.text === "use server",
  );
  const ungated = directives.flatMap((directive) =>
    ts.isSourceFile(directive.parent)
      ? madeOtherwise(module, /^lib\/http\/load\.serverAction\(\)$/).map(([, node]) => node)
      : [directive],
  );
  const mend = 'Write it as `export const name = serverAction(route)` in a "use server" file.';
  for (const node of ungated) yield findingAt(node, "action-outside-gate", mend);
}

const DATABASE = /^(lib\/db|drizzle-orm|postgres|pg|graphile-worker|@electric-sql\/[^/]+)(\/|$)/;
/** The gate's own doors, and the files of routes. A screen that calls a helper in one is found by running it. */
const DOORS = /^lib\/http\/(serve|serve-next-auth|load)$|^(?!app\/|components\/).*routes$/;

/** Also through any chain of imports: a page that calls an operation has skipped the gate. */
export function* databaseImportFindings(file: SourceFile): Generator<Finding> {
  if (!isScreen(file.path)) return;
  const reachesDatabase = (
    { name, file }: SourceFile["imports"][number],
    seen = new Set<string>(),
  ): boolean => {
    if (DATABASE.test(name)) return true;
    if (!file || isScreen(file.path) || DOORS.test(name) || seen.has(name)) return false;
    seen.add(name);
    return file.imports.some((next) => reachesDatabase(next, seen));
  };

  const mend = "Reach data through a route, with serve() or load().";
  for (const imported of file.imports) {
    if (reachesDatabase(imported))
      yield findingAt(
        imported.node,
        "database-import",
        `${imported.name} leads to the database. ${mend} Routes go in a file named …routes.ts.`,
      );
  }
  for (const node of file.nodes) {
    if (
      ts.isCallExpression(node) &&
      /routes?\b.*\.(handle|stream|answer)$/is.test(node.expression.getText())
    )
      yield findingAt(node, "route-outside-gate", `This calls a route's handler directly. ${mend}`);
  }
}
