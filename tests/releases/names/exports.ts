// Each export by name, with the names inside it: fields, choices, keys and a function's options.
import ts from "typescript";
import { moduleOf, rootsOf } from "./program";

const isOurs = ({ declarations = [] }: ts.Symbol) =>
  declarations.some((node) => !node.getSourceFile().fileName.includes("/node_modules/"));

export const ownProperties = (type: ts.Type) =>
  type.getProperties().filter((property) => isOurs(property) && !property.name.startsWith("_"));

function membersOf(checker: ts.TypeChecker, type: ts.Type): string[] {
  if (type.isUnion()) {
    return type.types.flatMap((one) =>
      one.isStringLiteral() ? `'${one.value}'` : membersOf(checker, one),
    );
  }
  if (checker.isArrayLikeType(type)) {
    const element = type.getNumberIndexType();
    return element ? membersOf(checker, element).filter((name) => name.startsWith("'")) : [];
  }
  return ownProperties(type).map(({ name }) => `.${name}`);
}

/** An exported type is listed once, under its own name. */
const isExported = ({ aliasSymbol, symbol }: ts.Type) =>
  (aliasSymbol ?? symbol)?.declarations?.some(
    (node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export,
  );

/** Assignability would pass a function that has lost an argument or an option. A caller would not. */
function argumentsOf(checker: ts.TypeChecker, type: ts.Type): string[] {
  const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()];
  return signatures.flatMap(({ parameters }) =>
    parameters.flatMap((parameter, index) => {
      const taken = checker.getTypeOfSymbol(parameter).getNonNullableType();
      const options = isExported(taken) ? [] : ownProperties(taken).map(({ name }) => `.${name}`);
      return ["", ...options].map((option) => `(${index + 1})${option}`);
    }),
  );
}

export function readExports(program: ts.Program) {
  const checker = program.getTypeChecker();
  const names: Record<string, string[]> = {};
  for (const file of rootsOf(program)) {
    const module = checker.getSymbolAtLocation(file);
    for (const exported of module ? checker.getExportsOfModule(module) : []) {
      const isAlias = exported.flags & ts.SymbolFlags.Alias;
      const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
      const at = `${moduleOf(file.fileName)}: `;
      if (symbol.flags & ts.SymbolFlags.Type) {
        const type = checker.getDeclaredTypeOfSymbol(symbol);
        names[`${at}type ${exported.name}`] = membersOf(checker, type);
      }
      if (symbol.flags & ts.SymbolFlags.Value) {
        const type = checker.getTypeOfSymbol(symbol);
        names[at + exported.name] = [...membersOf(checker, type), ...argumentsOf(checker, type)];
      }
    }
  }
  return names;
}
