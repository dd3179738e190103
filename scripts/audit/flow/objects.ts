// Object literals, JSX elements, classes and their instances.
import ts from "typescript";
import { call, construct } from "./calls";
import { evaluate } from "./expressions";
import { newBlock, spreadInto, write } from "./fields";
import { nameOf } from "./patterns";
import { atCall, nativeFunction, newFunction, newThing, type Trace } from "./trace";
import { ANY, isThing, NOTHING, union, type Thing, type Value } from "./values";

function blockWithThis(trace: Trace, outer: Thing | undefined, self: Thing): Thing {
  const block = newBlock(trace, outer);
  block.fields.set("this", [self]);
  return block;
}

function addMember(trace: Trace, block: Thing, self: Thing, member: ts.NamedDeclaration): void {
  if (!member.name) return;
  const { name, key } = nameOf(trace, block, member.name as ts.PropertyName);
  const written = "initializer" in member ? (member.initializer as ts.Node) : undefined;
  const isMethod = ts.isFunctionLike(member) || (written && ts.isFunctionExpression(written));
  const value = isMethod
    ? newFunction(trace, written ?? member, blockWithThis(trace, block, self))
    : evaluate(trace, block, ts.isShorthandPropertyAssignment(member) ? member.name : written);
  if (name === ANY) write(trace, [self], ANY, value, key);
  else self.fields.set(name, value);
}

export function objectOf(trace: Trace, block: Thing, node: ts.ObjectLiteralExpression): Value {
  const made = newThing(trace, { node });
  for (const member of node.properties) {
    if (ts.isSpreadAssignment(member)) spreadInto(made, evaluate(trace, block, member.expression));
    else addMember(trace, block, made, member);
  }
  for (const watcher of trace.watchers) watcher.object?.(made);
  return [made];
}

export function elementOf(
  trace: Trace,
  block: Thing,
  node: ts.JsxElement | ts.JsxSelfClosingElement,
): Value {
  const { tagName, attributes } = ts.isJsxElement(node) ? node.openingElement : node;
  const props = newThing(trace);
  for (const one of attributes.properties) {
    if (ts.isJsxSpreadAttribute(one)) spreadInto(props, evaluate(trace, block, one.expression));
    else props.fields.set(one.name.getText(), evaluate(trace, block, one.initializer));
  }
  if (ts.isJsxElement(node))
    props.fields.set("children", union(node.children.map((one) => evaluate(trace, block, one))));
  const component = /^[a-z][\w-]*$/.test(tagName.getText())
    ? NOTHING
    : evaluate(trace, block, tagName);
  const drawn = atCall(trace, node, () => call(trace, component, [[props]]));
  return [newThing(trace, { name: "jsx", rest: union([[props], drawn]) })];
}

const isStatic = (member: ts.Declaration): boolean =>
  Boolean(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static);

export function declareClass(trace: Trace, outer: Thing, node: ts.ClassLikeDeclaration): Value {
  const made = newThing(trace, { node, outer });
  const block = blockWithThis(trace, outer, made);
  for (const member of node.members.filter(isStatic)) addMember(trace, block, made, member);
  return [made];
}

export function instantiate(trace: Trace, made: Thing, args: Value[], self: Thing): void {
  const node = made.node as ts.ClassLikeDeclaration;
  const block = blockWithThis(trace, made.outer, self);
  const extended = node.heritageClauses?.find(
    ({ token }) => token === ts.SyntaxKind.ExtendsKeyword,
  );
  const base = evaluate(trace, block, extended?.types[0]?.expression);
  const addOwnMembers = () => {
    for (const member of node.members) if (!isStatic(member)) addMember(trace, block, self, member);
  };
  const constructBase = (given: Value[]) => {
    construct(trace, base, given, self);
    const inherited = newThing(trace, { fields: new Map(self.fields) });
    block.fields.set("super", [inherited]);
    addOwnMembers();
    return NOTHING;
  };

  const constructor = node.members.find(ts.isConstructorDeclaration);
  constructor?.parameters.forEach((parameter, index) => {
    if (ts.isParameterPropertyDeclaration(parameter, constructor))
      self.fields.set(
        parameter.name.text,
        args[index] ?? evaluate(trace, block, parameter.initializer),
      );
  });
  if (constructor && base.some(isThing))
    block.fields.set("super", nativeFunction(trace, constructBase));
  else constructBase(args);
  if (constructor) call(trace, newFunction(trace, constructor, block), args);
}
