// Finds the gate's steps in its source, and says what to put around each so that it can be switched off.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { SetupError } from "@/lib/settings";
import { descendants, parse } from "../generate/syntax";
import { CHECK, GATE_FILES, REFUSALS, REPLACEMENTS, type Replacement } from "./gate-steps";

export interface GateMutation {
  /** What the switch is set to. */
  id: string;
  name: string;
  file: string;
  node: ts.Node;
  /** Where `$ID` stands for the id. The functions are those of switch.ts. */
  around: [before: string, after: string];
  /** Without this, the tests to ask are those in which it was seen to refuse. */
  testedIn?: string;
}

type Found = Omit<GateMutation, "id" | "name"> & { step: string };

const nodesOf = (file: string) => descendants(parse(file, fs.readFileSync(file, "utf8")));
const bare = (code: string): string => code.replace(/,(?=\s*[)\]}])|\s/g, "");

function stepOf(statement: ts.Node): string {
  const code = statement.getText();
  return Object.entries(REFUSALS).find(([, pattern]) => pattern.test(code))?.[0] ?? "gate";
}

/** Each of the reasons in `a || b` must be missed by itself. */
function reasonsIn(condition: ts.Expression): ts.Expression[] {
  if (ts.isParenthesizedExpression(condition)) return reasonsIn(condition.expression);
  return ts.isBinaryExpression(condition) &&
    condition.operatorToken.kind === ts.SyntaxKind.BarBarToken
    ? [...reasonsIn(condition.left), ...reasonsIn(condition.right)]
    : [condition];
}

function throws(statement: ts.Statement): boolean {
  return (ts.isBlock(statement) ? statement.statements : [statement]).some(ts.isThrowStatement);
}

function refusalsIn(file: string): Found[] {
  return nodesOf(file).flatMap((node): Found[] => {
    if (ts.isIfStatement(node) && throws(node.thenStatement)) {
      const around: Found["around"] = ["mutation.refuses($ID, ", ")"];
      return reasonsIn(node.expression).map((reason) => ({
        step: stepOf(node),
        file,
        node: reason,
        around,
      }));
    }
    if (ts.isCallExpression(node) && CHECK.test(node.expression.getText()))
      return [{ step: stepOf(node), file, node, around: ["mutation.checks($ID, () => ", ")"] }];
    return [];
  });
}

function locate({ step, file, find, by, testedIn }: Replacement): Found {
  const [node, another] = nodesOf(file).filter((each) => bare(each.getText()) === bare(find));
  if (!node || another) throw moved(`${file} must have \`${find}\` exactly once`);
  const around: Found["around"] = by
    ? [`(mutation.isOn($ID) ? (${by}) : `, ")"]
    : ["mutation.holds($ID, ", ")"];
  return { step, file, node, around, testedIn };
}

function moved(problem: string): SetupError {
  return new SetupError(
    `A mutation no longer applies: ${problem}. Mend scripts/mutations/gate-steps.ts.`,
  );
}

export function findGateMutations(): GateMutation[] {
  const refusals = GATE_FILES.flatMap(refusalsIn);
  const lost = Object.keys(REFUSALS).find((name) => !refusals.some(({ step }) => step === name));
  if (lost) throw moved(`no refusal was found for the step "${lost}"`);

  return [...refusals, ...REPLACEMENTS.map(locate)].map(({ step, ...found }, index) => {
    const { file, node } = found;
    const { line } = node.getSourceFile().getLineAndCharacterOfPosition(node.getStart());
    const code = node.getText().replace(/\s+/g, " ");
    return {
      ...found,
      id: `mutation_${index}`,
      name: `${step}: without \`${code}\` (${path.basename(file)}:${line + 1})`,
    };
  });
}

/** The source of one file, with a switch around each of its mutations. */
export function withSwitches(source: string, mutations: GateMutation[]): string {
  const insertions = mutations.flatMap(({ id, node, around: [before, after] }) => [
    { at: node.getStart(), order: -node.getWidth(), text: before.replace("$ID", `"${id}"`) },
    { at: node.getEnd(), order: node.getWidth(), text: after },
  ]);
  // From the end, so that the earlier places stay where they are. Outer expressions enclose inner ones.
  const switched = insertions
    .sort((a, b) => b.at - a.at || b.order - a.order)
    .reduce((code, { at, text }) => code.slice(0, at) + text + code.slice(at), source);
  return `import * as mutation from "@/scripts/mutations/switch";\n${switched}`;
}
