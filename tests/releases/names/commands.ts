// The npm commands with their flags, and the commands of the Docker image.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { descendants, entriesOf, parse } from "@/scripts/generate/syntax";

/** Of an object literal, or of a constant in the same file that holds one. */
function propertiesOf(node?: ts.Node): Record<string, any> {
  if (!node) return {};
  if (ts.isAsExpression(node)) return propertiesOf(node.expression);
  if (ts.isIdentifier(node)) {
    const constants = descendants(node.getSourceFile()).filter(ts.isVariableDeclaration);
    return propertiesOf(constants.find(({ name }) => name.getText() === node.text)?.initializer);
  }
  const properties: any[] = [...(node as ts.ObjectLiteralExpression).properties];
  return Object.fromEntries(
    properties.map(({ name, initializer }) => [name.text, initializer ?? name]),
  );
}

function flagsOf(call: ts.CallExpression) {
  const { options, allowPositionals } = propertiesOf(call.arguments[0]);
  const flags = Object.entries(propertiesOf(options)).flatMap(([name, option]) => {
    const { type, short } = propertiesOf(option);
    const value = type.text === "string" ? " VALUE" : "";
    return [`--${name}${value}`, ...(short ? [`-${short.text}${value}`] : [])];
  });
  return allowPositionals?.getText() === "true" ? [...flags, "ARGUMENTS"] : flags;
}

/** What the file parses, and what the files do to which it hands its `args`. */
function flagsIn(file: string): string[] {
  const nodes = descendants(parse(file, fs.readFileSync(file, "utf8")));
  return nodes.filter(ts.isCallExpression).flatMap((call) => {
    const callee = call.expression.getText();
    if (callee === "parseArgs") return flagsOf(call);
    const imported = nodes.filter(ts.isImportSpecifier).find(({ name }) => name.text === callee);
    const from = (imported?.parent.parent.parent.moduleSpecifier as ts.StringLiteral)?.text;
    if (!from?.startsWith(".") || !call.arguments.some((one) => one.getText() === "args"))
      return [];
    return flagsIn(path.join(path.dirname(file), `${from}.ts`));
  });
}

export function readCommands() {
  const { scripts } = JSON.parse(fs.readFileSync("package.json", "utf8"));
  const commands = Object.entries<string>(scripts).map(([name, line]) => {
    const command = /^node scripts\/run\.mjs (\S+)/.exec(line)?.[1];
    return [`npm run ${name}`, command ? flagsIn(`scripts/commands/${command}.ts`) : []];
  });
  const file = "scripts/image/cli.ts";
  const inImage = entriesOf({ file, path: ["COMMANDS"] }, fs.readFileSync(file, "utf8"));
  return {
    ...Object.fromEntries(commands),
    "node cli.mjs": inImage.map((entry) => /^"(.+?)"|^\w+/.exec(entry)!.findLast(Boolean)),
  };
}
