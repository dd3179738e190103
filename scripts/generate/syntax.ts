// Reads and edits source by its syntax, so that it does not matter how a file has been formatted.
import ts from "typescript";
import { SetupError } from "@/lib/settings";

export const parse = (file: string, source: string) =>
  ts.createSourceFile(file, source, ts.ScriptTarget.Latest, true);

export function descendants(node: ts.Node): ts.Node[] {
  const found: ts.Node[] = [];
  node.forEachChild((child) => void found.push(child, ...descendants(child)));
  return found;
}

function isPropertyName(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isQualifiedName(parent)) return parent.right === node;
  if (ts.isJsxOpeningLikeElement(parent) || ts.isJsxClosingElement(parent))
    return /^[a-z]/.test(node.text);
  const hasMember =
    ts.isPropertyAccessExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isPropertySignature(parent) ||
    ts.isJsxAttribute(parent);
  return hasMember && parent.name === node;
}

/** The variables, functions and types that a file names outside its imports, in order. */
export function identifiersIn(file: string, source: string): string[] {
  return parse(file, source)
    .statements.filter((statement) => !ts.isImportDeclaration(statement))
    .flatMap(descendants)
    .flatMap((node) => (ts.isIdentifier(node) && !isPropertyName(node) ? node.text : []));
}

const isType = (name: string): number => Number(name.startsWith("type "));

/** With this, a template can import all that any of its forms needs. */
export function withoutUnusedImports(file: string, source: string): string {
  const used = new Set(identifiersIn(file, source));
  return source.replace(
    /^(import (?:type )?)\{([^}]*)\}( from .*\r?\n)/gm,
    (_, start: string, names: string, end: string) => {
      const kept = names
        .split(",")
        .map((name) => name.trim())
        .filter((name) => used.has(name.split(" ").at(-1) ?? ""))
        .sort((a, b) => isType(a) - isType(b) || a.localeCompare(b, "en"));
      if (kept.length === 0) return "";
      return kept.every(isType)
        ? `import type { ${kept.map((name) => name.slice("type ".length)).join(", ")} }${end}`
        : `${start}{ ${kept.join(", ")} }${end}`;
    },
  );
}

/** An array or object literal in a file: that of a constant, or of a property inside it. */
export interface List {
  file: string;
  path: [constant: string, ...properties: string[]];
}

function findList({ file, path }: List, source: string) {
  let node: ts.Node | undefined = parse(file, source);
  for (const name of path) {
    node = (node ? descendants(node) : []).find(
      (child) =>
        (ts.isVariableDeclaration(child) || ts.isPropertyAssignment(child)) &&
        child.name.getText() === name,
    );
  }
  for (const child of node ? descendants(node) : []) {
    if (ts.isArrayLiteralExpression(child)) return child.elements;
    if (ts.isObjectLiteralExpression(child)) return child.properties;
  }
  throw new SetupError(`${file} no longer has the list ${path.join(".")}, which this edits.`);
}

export function entriesOf(list: List, source: string): string[] {
  return [...findList(list, source)].map((entry) => entry.getText());
}

/** Adds an entry ahead of the first that matches `before`, or else at the end. */
export function withEntry(list: List, source: string, entry: string, before?: RegExp): string {
  const entries = findList(list, source);
  const next = [...entries].find((other) => before?.test(other.getText()));
  const at = next?.pos ?? entries.end;
  const comma = next || entries.length === 0 || entries.hasTrailingComma ? "" : ",";
  return `${source.slice(0, at)}${comma}\n${entry},${source.slice(at)}`;
}

export function withoutEntries(list: List, source: string, pattern: RegExp): string {
  return [...findList(list, source)]
    .filter((entry) => pattern.test(entry.getText()))
    .reduceRight(
      (text, { pos, end }) => text.slice(0, pos) + text.slice(end).replace(/^\s*,/, ""),
      source,
    );
}
