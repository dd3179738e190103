import ts from "typescript";
import { evaluate } from "./expressions";
import { elementsOf, keysOf, newBlock } from "./fields";
import { declareClass } from "./objects";
import { bindPattern } from "./patterns";
import { newFunction, type Trace } from "./trace";
import { NOTHING, union, type Thing, type Value } from "./values";

function runLoop(trace: Trace, block: Thing, node: ts.ForInOrOfStatement): Value {
  const over = evaluate(trace, block, node.expression);
  const each = ts.isForOfStatement(node) ? elementsOf(trace, over) : keysOf(over);
  if (ts.isVariableDeclarationList(node.initializer))
    for (const { name } of node.initializer.declarations) bindPattern(trace, block, name, each);
  return execute(trace, block, node.statement);
}

export function enumOf(trace: Trace, block: Thing, node: ts.EnumDeclaration): Value {
  const made = newBlock(trace, undefined);
  for (const { name, initializer } of node.members)
    made.fields.set(name.getText(), evaluate(trace, block, initializer));
  return [made];
}

function executeChildren(trace: Trace, block: Thing, node: ts.Node): Value {
  const returned: Value[] = [];
  node.forEachChild((child) => {
    if (ts.isFunctionDeclaration(child) && child.name && child.body)
      block.fields.set(child.name.text, newFunction(trace, child, block));
  });
  node.forEachChild((child) => void returned.push(execute(trace, block, child)));
  return union(returned);
}

/** Runs a statement, and gives all that it may return. */
export function execute(trace: Trace, block: Thing, node: ts.Node): Value {
  if (ts.isReturnStatement(node)) return evaluate(trace, block, node.expression);
  if (ts.isExpression(node)) evaluate(trace, block, node);
  else if (ts.isVariableDeclaration(node))
    bindPattern(trace, block, node.name, evaluate(trace, block, node.initializer));
  else if (ts.isForOfStatement(node) || ts.isForInStatement(node))
    return runLoop(trace, newBlock(trace, block), node);
  else if (ts.isClassDeclaration(node))
    block.fields.set(node.name?.text ?? "default", declareClass(trace, block, node));
  else if (ts.isEnumDeclaration(node)) block.fields.set(node.name.text, enumOf(trace, block, node));
  else if (ts.isBlock(node) || ts.isForStatement(node) || ts.isCatchClause(node))
    return executeChildren(trace, newBlock(trace, block), node);
  else if (!isInert(node)) return executeChildren(trace, block, node);
  return NOTHING;
}

const isInert = (node: ts.Node): boolean =>
  ts.isFunctionDeclaration(node) ||
  ts.isInterfaceDeclaration(node) ||
  ts.isTypeAliasDeclaration(node) ||
  ts.isModuleDeclaration(node);
