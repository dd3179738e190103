// A file's variables and exports. Each is worked out when it is first read, so cycles do no harm.
import ts from "typescript";
import { moduleName, type Project, type SourceFile } from "../source-files";
import { evaluate } from "./expressions";
import { fieldOf, ownField } from "./fields";
import { modelOf } from "./models";
import { declareClass } from "./objects";
import { bindPattern } from "./patterns";
import { enumOf, execute } from "./statements";
import { newFunction, within, type Trace } from "./trace";
import { isThing, NOTHING, type Thing, type Value } from "./values";

type Lazy = Thing & { lazy: Map<string, () => Value> };

export interface Module {
  file: SourceFile;
  block: Lazy;
  exports: Lazy;
  /** Where each export is written. */
  places: Map<string, ts.Node>;
}

function namesIn(pattern: ts.BindingName): string[] {
  if (ts.isIdentifier(pattern)) return [pattern.text];
  return pattern.elements.flatMap((one) => (ts.isBindingElement(one) ? namesIn(one.name) : []));
}

function importsOf(trace: Trace, node: ts.ImportDeclaration): [string, () => Value][] {
  const whole = () => trace.importFrom((node.moduleSpecifier as ts.StringLiteral).text, node);
  const { name, namedBindings: named } = node.importClause ?? {};
  const pick = (local: ts.Identifier, exported?: string): [string, () => Value] => [
    local.text,
    () => (exported ? fieldOf(whole(), exported) : whole()),
  ];
  const picked = named && ts.isNamedImports(named) ? named.elements : [];
  return [
    ...(name ? [pick(name, "default")] : []),
    ...(named && ts.isNamespaceImport(named) ? [pick(named.name)] : []),
    ...picked.map((one) => pick(one.name, (one.propertyName ?? one.name).text)),
  ];
}

function declaredBy(trace: Trace, block: Lazy, node: ts.Statement): [string, () => Value][] {
  if (ts.isImportDeclaration(node)) return importsOf(trace, node);
  if (ts.isExportAssignment(node))
    return [["default", () => evaluate(trace, block, node.expression)]];
  if (ts.isEnumDeclaration(node)) return [[node.name.text, () => enumOf(trace, block, node)]];
  if (ts.isClassDeclaration(node))
    return [[node.name?.text ?? "default", () => declareClass(trace, block, node)]];
  if (ts.isFunctionDeclaration(node) && node.body)
    return [[node.name?.text ?? "default", () => newFunction(trace, node, block)]];
  if (!ts.isVariableStatement(node)) return [];
  return node.declarationList.declarations.flatMap(({ name: pattern, initializer }) =>
    namesIn(pattern).map((name): [string, () => Value] => [
      name,
      () => {
        for (const sibling of namesIn(pattern)) block.lazy.delete(sibling);
        bindPattern(trace, block, pattern, evaluate(trace, block, initializer));
        return NOTHING;
      },
    ]),
  );
}

function reExportsOf(
  trace: Trace,
  block: Lazy,
  node: ts.ExportDeclaration,
): [string, () => Value][] {
  const { moduleSpecifier: specifier, exportClause: clause } = node;
  const source = () =>
    specifier ? trace.importFrom((specifier as ts.StringLiteral).text, node) : [block];
  if (clause && ts.isNamespaceExport(clause)) return [[clause.name.text, source]];
  const all = clause ? [] : source().filter(isThing);
  const names =
    clause?.elements
      .filter(({ isTypeOnly }) => !isTypeOnly)
      .map(({ name, propertyName }) => [name.text, (propertyName ?? name).text]) ??
    // "*" stands for the names of a package, which are not known here.
    all
      .flatMap((one) => (one.lazy ? [...one.fields.keys(), ...one.lazy.keys()] : "*"))
      .map((name) => [name, name]);
  return names.map(([name = "", local = ""]) => [name, () => fieldOf(source(), local)]);
}

export class Modules {
  readonly all = new Map<SourceFile, Module>();

  constructor(
    private readonly trace: Trace,
    private readonly project: Project,
  ) {}

  importFrom(specifier: string, at: ts.Node): Value {
    const { file, name } = this.project.resolve(specifier, at.getSourceFile().fileName);
    return [file ? this.of(file).exports : this.trace.named(name)];
  }

  of(file: SourceFile): Module {
    const known = this.all.get(file);
    if (known) return known;
    const newLazy = (): Lazy => ({
      fields: new Map(),
      lazy: new Map(),
      rest: NOTHING,
      keptUnder: NOTHING,
    });
    const module: Module = { file, block: newLazy(), exports: newLazy(), places: new Map() };
    this.all.set(file, module);
    for (const node of file.ast.statements) this.declare(module, node);
    return module;
  }

  /** Runs the whole of a file's top level. */
  load({ file, block, exports }: Module): void {
    for (const holder of [block, exports])
      for (const name of holder.lazy.keys()) ownField(holder, name);
    for (const node of file.ast.statements) {
      const isDeclaration =
        ts.isExportDeclaration(node) ||
        ts.isImportDeclaration(node) ||
        declaredBy(this.trace, block, node).length > 0;
      if (!isDeclaration) this.atTopLevel(node, () => execute(this.trace, block, node));
    }
  }

  private atTopLevel(at: ts.Node, work: () => Value): Value {
    const entry = { kind: "module", at } as const;
    return within(
      this.trace,
      { entry, calls: [], running: [], reach: undefined, hasLeftBinding: undefined },
      work,
    );
  }

  private declare({ file, block, exports, places }: Module, node: ts.Statement): void {
    const { trace } = this;
    const offer = (name: string, value: () => Value) => {
      exports.lazy.set(name, value);
      places.set(name, node);
    };
    const flags = ts.canHaveModifiers(node) ? ts.getModifiers(node)?.map(({ kind }) => kind) : [];
    const isDefault = ts.isExportAssignment(node) || flags?.includes(ts.SyntaxKind.DefaultKeyword);
    for (const [name, value] of declaredBy(trace, block, node)) {
      const known = `${moduleName(file.path)}.${name}`;
      block.lazy.set(name, () =>
        modelOf(known) ? [trace.named(known)] : this.atTopLevel(node, value),
      );
      if (isDefault || flags?.includes(ts.SyntaxKind.ExportKeyword))
        offer(isDefault ? "default" : name, () => fieldOf([block], name));
    }
    if (ts.isExportDeclaration(node) && !node.isTypeOnly)
      for (const [name, value] of reExportsOf(trace, block, node)) offer(name, value);
  }
}
