// The declarations that the compiler emits, less those that are inferred from a value. A table, a
// schema or a catalogue has a new type whenever it grows, so those are held to their names alone.
import ts from "typescript";
import { descendants, identifiersIn, parse } from "@/scripts/generate/syntax";
import type { Bundle } from "../records";
import { ownProperties } from "./exports";
import { relative, rootsOf } from "./program";

export const nameOf = (statement: ts.Statement): ts.Identifier | undefined =>
  ts.isVariableStatement(statement)
    ? (statement.declarationList.declarations[0].name as ts.Identifier)
    : (statement as any).name;

export const isExport = (statement: ts.Statement) =>
  Boolean(ts.getCombinedModifierFlags(statement as any) & ts.ModifierFlags.Export);

/** A function, or an object of nothing else, such as `errors`. */
function isCalled(checker: ts.TypeChecker, type: ts.Type) {
  const isFunction = (one: ts.Type) => one.getCallSignatures().length > 0;
  const properties = ownProperties(type).map((property) => checker.getTypeOfSymbol(property));
  return isFunction(type) || (properties.length > 0 && properties.every(isFunction));
}

/** The compiler spells out an inferred result such as a table, in pages that it cannot read back. */
function withoutLongResults(emitted: string) {
  return descendants(parse("module.ts", emitted))
    .flatMap((node) => (ts.isFunctionDeclaration(node) && node.type) || [])
    .filter((type) => type.getWidth() > 1000)
    .reduceRight((text, { pos, end }) => `${text.slice(0, pos)} any${text.slice(end)}`, emitted);
}

function signaturesIn(program: ts.Program, source: ts.SourceFile) {
  let emitted = "";
  const { emitSkipped } = program.emit(source, (_, text) => (emitted = text));
  if (emitSkipped) throw new Error(`No declarations can be written for ${source.fileName}.`);
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(source)!;
  const { statements } = parse("module.ts", withoutLongResults(emitted));

  function localsOf(statement: ts.Statement) {
    const used = identifiersIn("module.ts", statement.getText());
    return statements.filter((one) => !isExport(one) && used.includes(nameOf(one)?.text ?? ""));
  }
  const isInferred = (alias: ts.Statement) =>
    [alias, ...localsOf(alias)].some((one) => /\btypeof\b/.test(one.getText()));

  const kept = statements.filter((statement) => {
    if (!nameOf(statement) || !isExport(statement)) return false;
    if (ts.isTypeAliasDeclaration(statement)) return !isInferred(statement);
    if (!ts.isVariableStatement(statement)) return true;
    const symbol = checker.tryGetMemberInModuleExports(nameOf(statement)!.text, module)!;
    return isCalled(checker, checker.getTypeOfSymbol(symbol));
  });
  // The loop also visits what it adds.
  for (const statement of kept)
    kept.push(...localsOf(statement).filter((one) => !kept.includes(one)));
  if (kept.length === 0) return "";

  // The other exports that these name are today's when this is compiled.
  const used = identifiersIn("module.ts", kept.map((one) => one.getText()).join("\n"));
  const others = statements
    .filter((one) => isExport(one) && !kept.includes(one))
    .flatMap((one) => nameOf(one)?.text ?? [])
    .filter((name) => used.includes(name));
  return [
    ...statements.filter(ts.isImportDeclaration).map((one) => one.getText()),
    ...(others.length > 0
      ? [`import type { ${[...new Set(others)].join(", ")} } from "#self";`]
      : []),
    ...statements.filter((one) => kept.includes(one)).map((one) => one.getText()),
  ]
    .join("\n")
    .replace(/\s*\n\s+|\n(?=[}\]])/g, " ");
}

export function declarationsOf(program: ts.Program): Bundle {
  const all = rootsOf(program).map((file) => [
    relative(file.fileName),
    signaturesIn(program, file),
  ]);
  return Object.fromEntries(all.filter(([, text]) => text));
}
