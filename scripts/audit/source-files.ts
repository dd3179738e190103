import fs from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import ts from "typescript";
import type { Finding } from "./finding";

export interface SourceFile {
  /** From the project's root, with forward slashes. */
  path: string;
  ast: ts.SourceFile;
  /** Every node in it. */
  nodes: ts.Node[];
  /** What it loads at run time. */
  imports: (Resolved & { node: ts.Node })[];
}

/** `name` is a project path without its extension, or a package. */
interface Resolved {
  name: string;
  file?: SourceFile;
}

const SOURCE = "**/*.{ts,tsx,js,jsx,mjs,mts,cjs,cts}";

/** What the app does not run. A file here is read all the same once the app imports it. */
const NOT_THE_APP = [
  "**/node_modules/**",
  "**/*.{test,spec,d}.*",
  "!(next).config.*",
  ".*/**",
  "{bench,e2e,examples,public,scripts,test-results,tests}/**",
];

export const isScreen = (file: string): boolean =>
  /^(src\/)?((app|components|pages)\/|(proxy|middleware)\.)/.test(file);

/** A file whose exports Next.js calls. */
export const isScreenEntry = (file: string): boolean =>
  /^(src\/)?(pages\/|(proxy|middleware)\.|app\/(.*\/)?(page|layout|template|default|loading|route|sitemap|robots|manifest|[\w-]*(error|not-found|icon|-image)\d?)\.\w+$)/.test(
    file,
  );

function allNodes(node: ts.Node, nodes: ts.Node[] = []): ts.Node[] {
  nodes.push(node);
  node.forEachChild((child) => void allNodes(child, nodes));
  return nodes;
}

function loadedBy(node: ts.Node): ts.Expression | undefined {
  if (ts.isImportDeclaration(node)) {
    const isTypeOnly = node.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword;
    return isTypeOnly ? undefined : node.moduleSpecifier;
  }
  if (ts.isExportDeclaration(node)) return node.isTypeOnly ? undefined : node.moduleSpecifier;
  const isLoadCall =
    ts.isCallExpression(node) &&
    (node.expression.kind === ts.SyntaxKind.ImportKeyword ||
      (ts.isIdentifier(node.expression) && node.expression.text === "require"));
  return isLoadCall ? node.arguments[0] : undefined;
}

export function moduleName(file: string): string {
  return file.replace(/\.[cm]?[jt]sx?$/, "").replace(/\/index$/, "");
}

/** Every source file under a root, in whichever folder. */
export class Project {
  readonly files: SourceFile[] = [];
  private readonly byPath = new Map<string, SourceFile>();
  private readonly resolved = new Map<string, Resolved>();
  private readonly options: ts.CompilerOptions;

  constructor(readonly root: string) {
    const config: unknown = ts.readConfigFile(this.at("tsconfig.json"), (file) =>
      ts.sys.readFile(file),
    ).config;
    const host = { ...ts.sys, readDirectory: () => [] };
    const { options } = ts.parseJsonConfigFileContent(config ?? {}, host, root);
    const paths = { "@/*": [this.at("*")], ...options.paths };
    const moduleResolution = ts.ModuleResolutionKind.Bundler;
    this.options = { pathsBasePath: root, ...options, paths, moduleResolution, allowJs: true };
    for (const file of this.find([SOURCE], NOT_THE_APP)) this.read(file);
  }

  at(file: string): string {
    return path.join(this.root, file);
  }

  find(patterns: string[], ignore: string[] = []): string[] {
    return globSync(patterns, { cwd: this.root, dot: true, ignore }).sort();
  }

  read(name: string): SourceFile {
    const known = this.byPath.get(name);
    if (known) return known;
    const text = fs.readFileSync(this.at(name), "utf8");
    const ast = ts.createSourceFile(
      name,
      text,
      { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone },
      true,
    );
    const file: SourceFile = { path: name, ast, nodes: allNodes(ast), imports: [] };
    this.byPath.set(name, file);
    this.files.push(file);
    for (const node of file.nodes) {
      const specifier = loadedBy(node);
      if (specifier && ts.isStringLiteralLike(specifier))
        file.imports.push({ ...this.resolve(specifier.text, name), node });
    }
    return file;
  }

  resolve(specifier: string, from: string): Resolved {
    const isRelative = specifier.startsWith(".");
    const wanted = isRelative
      ? path.posix.join("@", path.posix.dirname(from), specifier)
      : specifier;
    const answer = this.resolved.get(wanted) ?? this.lookFor(wanted);
    this.resolved.set(wanted, answer);
    return answer;
  }

  private lookFor(wanted: string): Resolved {
    const isOurs = (file: string) => !path.relative(this.root, file).includes("node_modules");
    const host: ts.ModuleResolutionHost = {
      fileExists: (file) => isOurs(file) && ts.sys.fileExists(file),
      readFile: (file) => ts.sys.readFile(file),
    };
    const found = ts.resolveModuleName(
      wanted,
      this.at("index.ts"),
      this.options,
      host,
    ).resolvedModule;
    if (!found || found.extension === ".json")
      return { name: moduleName(wanted.replace(/^(@\/|node:)/, "")) };
    const name = path.relative(this.root, found.resolvedFileName).replaceAll(path.sep, "/");
    return { name: moduleName(name), file: this.read(name) };
  }
}

export const fileOf = (node: ts.Node): string => node.getSourceFile().fileName;

/** `path:line`. In a chain of calls, that is the line of the method. */
export function placeOf(node: ts.Node): string {
  const isMethodCall = ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression);
  const start = (isMethodCall ? node.expression.name : node).getStart();
  return `${fileOf(node)}:${node.getSourceFile().getLineAndCharacterOfPosition(start).line + 1}`;
}

export function findingAt(node: ts.Node, rule: string, problem: string): Finding {
  return { rule, subject: placeOf(node), problem };
}
