import ts from "typescript";
import { call, callMethod, construct, lookUp } from "./calls";
import { blockOf, elementsOf, fieldOf, ownField, write } from "./fields";
import { declareClass, elementOf, objectOf } from "./objects";
import { assign, nameOf } from "./patterns";
import { atCall, newArray, newFunction, newTuple, type Trace } from "./trace";
import {
  ANY,
  asText,
  isFunction,
  isText,
  isThing,
  leavesOf,
  NOTHING,
  union,
  type Thing,
  type Value,
} from "./values";

const Kind = ts.SyntaxKind;

/** Constants make one longer constant. Anything else makes a text of all its parts. */
function joined(parts: Value[]): Value {
  const isConstant = parts.every((part) => part.length === 1 && part.every(isText));
  return isConstant ? [parts.flat().filter(isText).join("")] : asText(union(parts));
}

function partsOf(trace: Trace, block: Thing, node: ts.TemplateLiteral): Value[] {
  if (!ts.isTemplateExpression(node)) return [[node.text]];
  const spans = node.templateSpans.flatMap(({ expression, literal }) => [
    evaluate(trace, block, expression),
    [literal.text],
  ]);
  return [[node.head.text], ...spans];
}

function operate(trace: Trace, block: Thing, node: ts.BinaryExpression): Value {
  const { kind } = node.operatorToken;
  const left = kind === Kind.EqualsToken ? NOTHING : evaluate(trace, block, node.left);
  const right = evaluate(trace, block, node.right);
  if (kind >= Kind.FirstAssignment && kind <= Kind.LastAssignment) {
    atCall(trace, node, () => assign(trace, block, node.left, right));
    return union([left, right]);
  }
  const operator = ts.tokenToString(kind) ?? "";
  if (["&&", ","].includes(operator)) return right;
  if (["||", "??"].includes(operator)) return union([left, right]);
  if (/^([=!]==?|[<>]=?|in|instanceof)$/.test(operator)) return NOTHING;
  return operator === "+" ? joined([left, right]) : leavesOf(union([left, right]));
}

/** After a spread of unknown length, any later place may hold any of the rest. */
function listOf(trace: Trace, block: Thing, nodes: readonly ts.Expression[]) {
  const [placed, unplaced]: [Value[], Value[]] = [[], []];
  for (const node of nodes) {
    const value = evaluate(trace, block, ts.isSpreadElement(node) ? node.expression : node);
    const [only, another] = value;
    const isTuple =
      only &&
      !another &&
      isThing(only) &&
      only.kind === "array" &&
      !only.fields.has(ANY) &&
      !only.keptUnder;
    const list = unplaced.length > 0 ? unplaced : placed;
    if (!ts.isSpreadElement(node)) list.push(value);
    else if (isTuple) list.push(...only.fields.values());
    else unplaced.push(elementsOf(trace, value));
  }
  return { placed, others: unplaced.length > 0 ? union(unplaced) : undefined };
}

function argumentsOf(trace: Trace, block: Thing, nodes: readonly ts.Expression[] = []): Value[] {
  const { placed, others } = listOf(trace, block, nodes);
  return others ? [...placed, others, others, others] : placed;
}

function arrayOf(trace: Trace, block: Thing, node: ts.ArrayLiteralExpression): Value {
  const { placed, others } = listOf(trace, block, node.elements);
  return others ? newArray(trace, union([...placed, others])) : newTuple(trace, placed);
}

function bare(node: ts.Expression): ts.Expression {
  const isWrapper =
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAssertionExpression(node);
  return isWrapper ? bare(node.expression) : node;
}

function callOf(
  trace: Trace,
  block: Thing,
  node: ts.Node,
  target: ts.Expression,
  args: () => Value[],
): Value {
  const callee = bare(target);
  const name = ts.isPropertyAccessExpression(callee)
    ? callee.name.text
    : ts.isElementAccessExpression(callee) && nameOf(trace, block, callee.argumentExpression).name;
  if (name && name !== ANY) {
    const [receiver, values] = [
      evaluate(trace, block, (callee as ts.AccessExpression).expression),
      args(),
    ];
    return atCall(trace, node, () => callMethod(trace, receiver, name, values));
  }
  if (callee.kind === Kind.ImportKeyword || (ts.isIdentifier(callee) && callee.text === "require"))
    return union(
      args()[0]
        ?.filter(isText)
        .map((path) => trace.importFrom(path, node)) ?? [],
    );
  const [called, values] = [evaluate(trace, block, callee), args()];
  return atCall(trace, node, () => call(trace, called, values));
}

/** A tag gets its text with `?` for each value, and then the values. */
function tagged(trace: Trace, block: Thing, node: ts.TaggedTemplateExpression): Value {
  return callOf(trace, block, node, node.tag, () => {
    const parts = partsOf(trace, block, node.template);
    const text = parts.map((part, index) => (index % 2 ? "?" : (part[0] as string))).join("");
    return [[text], ...parts.filter((_, index) => index % 2)];
  });
}

function read(trace: Trace, block: Thing, node: ts.AccessExpression): Value {
  const target = evaluate(trace, block, node.expression);
  const { name, key } = nameOf(trace, block, "name" in node ? node.name : node.argumentExpression);
  if (name === ANY) return lookUp(target, key);
  for (const watcher of trace.watchers) watcher.read?.(target, name, node);
  const value = fieldOf(target, name, node);
  const getters = value.filter(isFunction).filter((one) => one.node && ts.isGetAccessor(one.node));
  return getters.length > 0 ? atCall(trace, node, () => call(trace, getters, [])) : value;
}

function variable(trace: Trace, block: Thing, name: string): Value {
  const holder = blockOf(block, name);
  if (holder) return ownField(holder, name) ?? NOTHING;
  if (["undefined", "this", "super"].includes(name)) return NOTHING;
  return /^global(This)?$/.test(name) ? [trace.named("")] : fieldOf([trace.named("")], name);
}

export function evaluate(trace: Trace, block: Thing, node: ts.Node | undefined): Value {
  if (!node) return NOTHING;
  if (ts.isIdentifier(node)) return variable(trace, block, node.text);
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node))
    return read(trace, block, node);
  if (ts.isCallExpression(node))
    return callOf(trace, block, node, node.expression, () =>
      argumentsOf(trace, block, node.arguments),
    );
  if (ts.isStringLiteralLike(node) || ts.isNumericLiteral(node)) return [node.text];
  if (ts.isObjectLiteralExpression(node)) return objectOf(trace, block, node);
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node))
    return newFunction(trace, node, block);
  if (ts.isBinaryExpression(node)) return operate(trace, block, node);
  if (ts.isArrayLiteralExpression(node)) return arrayOf(trace, block, node);
  if (ts.isTemplateExpression(node)) return joined(partsOf(trace, block, node));
  if (ts.isTaggedTemplateExpression(node)) return tagged(trace, block, node);
  if (ts.isClassExpression(node)) return declareClass(trace, block, node);
  if (ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node))
    return elementOf(trace, block, node);
  if (node.kind === Kind.ThisKeyword) return variable(trace, block, "this");
  if (node.kind === Kind.SuperKeyword) return variable(trace, block, "super");
  if (ts.isNewExpression(node)) {
    const [made, args] = [
      evaluate(trace, block, node.expression),
      argumentsOf(trace, block, node.arguments),
    ];
    return atCall(trace, node, () => construct(trace, made, args));
  }
  if (ts.isConditionalExpression(node)) {
    evaluate(trace, block, node.condition);
    return union([evaluate(trace, block, node.whenTrue), evaluate(trace, block, node.whenFalse)]);
  }

  // `await`, `as`, `!`, `yield` and the like give what is inside them.
  const inner: Value[] = [];
  node.forEachChild((child) => {
    if (ts.isExpression(child) || !ts.isTypeNode(child)) inner.push(evaluate(trace, block, child));
  });
  if (ts.isYieldExpression(node)) {
    const each = node.asteriskToken ? elementsOf(trace, union(inner)) : union(inner);
    write(trace, variable(trace, block, "yield"), ANY, each);
  }
  const isTest =
    ts.isTypeOfExpression(node) ||
    (ts.isPrefixUnaryExpression(node) && node.operator === Kind.ExclamationToken);
  return isTest ? NOTHING : union(inner);
}
