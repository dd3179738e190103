// A release's declarations are compiled beside today's modules. The types that they name are
// today's, as they would be in a program written against the release.
import ts from "typescript";
import { parse } from "@/scripts/generate/syntax";
import type { Bundle } from "../records";
import { isExport, nameOf } from "./declarations";
import { compile, moduleOf, relative, rootsOf } from "./program";

/** An error in source, which emitted declarations may have. */
const UNUSED_RENAMING = 2842;

/** Today's function must do for the released one, and a value of a released type for today's. */
function claimAbout(statement: ts.Statement, name: string) {
  if (statement.getText().includes("private constructor(")) return "";
  if (ts.isClassDeclaration(statement))
    return `(...all: ConstructorParameters<typeof released_${name}>) => new ${name}(...all);`;
  if (!ts.isInterfaceDeclaration(statement) && !ts.isTypeAliasDeclaration(statement))
    return `(): typeof released_${name} => ${name};`;
  const listed = (show: (parameter: ts.TypeParameterDeclaration) => string) =>
    statement.typeParameters ? `<${statement.typeParameters.map(show).join()}>` : "";
  const [declared, given] = [listed((one) => one.getText()), listed((one) => one.name.text)];
  return `${declared}(value: released_${name}${given}): ${name}${given} => value;`;
}

/** One line for each statement, so that an error's line tells which export it is about. */
function linesOf(file: string, declarations: string) {
  const self = `"@/${moduleOf(file)}"`;
  const imported = new Set<string>();
  return parse(file, declarations).statements.map((statement) => {
    const [node, text] = [nameOf(statement), statement.getText().replace('"#self"', self)];
    if (!node || !isExport(statement)) return { name: node?.text ?? "an import", text };
    const [name, at] = [node.text, node.getStart() - statement.getStart()];
    const binding = text.startsWith("export default") ? name : `{ ${name} }`;
    const today = imported.has(name) ? "" : `import ${binding} from ${self};`;
    imported.add(name);
    const renamed = `${text.slice(0, at).replace("default", "declare")}released_${text.slice(at)}`;
    return { name, text: `${renamed} ${today} ${claimAbout(statement, name)}` };
  });
}

/** `today` puts other text in place of today's files. */
export function brokenSignatures(released: Bundle, today: Bundle = {}): string[] {
  const checks = Object.entries(released).map(([file, declarations]) => ({
    module: moduleOf(file),
    file: file.replace(/\.tsx?$/, ".released.ts"),
    lines: linesOf(file, declarations),
  }));
  const sources = checks.map(({ file, lines }) => [file, lines.map(({ text }) => text).join("\n")]);
  const program = compile({ ...today, ...Object.fromEntries(sources) });

  return rootsOf(program).flatMap((source) => {
    const check = checks.find(({ file }) => file === relative(source.fileName));
    if (!check) return [];
    const errors = [program.getSyntacticDiagnostics, program.getSemanticDiagnostics];
    return errors
      .flatMap((find) => find(source))
      .filter(({ code }) => code !== UNUSED_RENAMING)
      .map(({ start, messageText }) => {
        const { name } = check.lines[source.getLineAndCharacterOfPosition(start!).line];
        const cause = ts.flattenDiagnosticMessageText(messageText, "\n").split("\n").at(-1)!;
        return `${check.module}: ${name} no longer fits. ${cause.trim()}`;
      });
  });
}
