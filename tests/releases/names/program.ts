import path from "node:path";
import { globSync } from "tinyglobby";
import ts from "typescript";
import type { Bundle } from "../records";

export const relative = (file: string) => path.relative(".", file).replaceAll(path.sep, "/");

const publicFiles = () =>
  globSync("{components,lib}/**/*.{ts,tsx}", { ignore: ["**/*.test.ts"] }).sort();

/** All that a feature may import, or else these files, which need not be on disk. */
export function compile(files?: Bundle) {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const options: ts.CompilerOptions = {
    ...ts.parseJsonConfigFileContent(config, ts.sys, path.resolve()).options,
    incremental: false,
    verbatimModuleSyntax: false,
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    removeComments: true,
  };
  const host = ts.createCompilerHost(options, true);
  host.readFile = (file) => files?.[relative(file)] ?? ts.sys.readFile(file);
  host.fileExists = (file) => relative(file) in (files ?? {}) || ts.sys.fileExists(file);
  const roots = (files ? Object.keys(files) : publicFiles()).map((file) => path.resolve(file));
  return ts.createProgram(roots, options, host);
}

export const rootsOf = (program: ts.Program) =>
  program.getRootFileNames().map((file) => program.getSourceFile(file)!);

/** As an import names it, so that `x.ts` may become `x.tsx` or `x/index.ts`. */
export const moduleOf = (file: string) => relative(file).replace(/(\/index)?\.tsx?$/, "");
