// What stands on the left: the names that a declaration binds, and the target of an assignment.
import ts from "typescript";
import { evaluate } from "./expressions";
import { blockOf, fieldOf, valuesOf, write } from "./fields";
import { newArray, type Trace } from "./trace";
import { ANY, isText, NOTHING, union, type Thing, type Value } from "./values";

/** A field's name where it is a constant, and else its key. */
export function nameOf(
  trace: Trace,
  block: Thing,
  node: ts.PropertyName | ts.Expression,
): { name: string; key: Value } {
  const isWritten = ts.isMemberName(node) && !ts.isElementAccessExpression(node.parent);
  if (isWritten) return { name: node.text, key: NOTHING };
  const key = evaluate(trace, block, ts.isComputedPropertyName(node) ? node.expression : node);
  const [only] = key;
  // A number in a variable may be a counter.
  const isFixed =
    key.length === 1 &&
    isText(only ?? "") &&
    (ts.isLiteralExpression(node) || !/^\d/.test(only as string));
  return isFixed ? { name: only as string, key: NOTHING } : { name: ANY, key };
}

export function bindPattern(
  trace: Trace,
  block: Thing,
  pattern: ts.BindingName,
  value: Value,
): void {
  if (ts.isIdentifier(pattern)) return void block.fields.set(pattern.text, value);
  const isList = ts.isArrayBindingPattern(pattern);
  pattern.elements.forEach((element, index) => {
    if (!ts.isBindingElement(element)) return;
    const { propertyName = element.name as ts.Identifier, dotDotDotToken, initializer } = element;
    const name = isList ? String(index) : nameOf(trace, block, propertyName).name;
    for (const watcher of trace.watchers) watcher.read?.(value, name, element);
    let part = name === ANY ? valuesOf(value) : fieldOf(value, name, element);
    if (dotDotDotToken) part = isList ? newArray(trace, valuesOf(value)) : value;
    bindPattern(trace, block, element.name, union([part, evaluate(trace, block, initializer)]));
  });
}

export function assign(trace: Trace, block: Thing, target: ts.Node, value: Value): void {
  if (ts.isIdentifier(target)) {
    const holder = blockOf(block, target.text) ?? trace.named("");
    write(trace, [holder], target.text, value);
  } else if (ts.isPropertyAccessExpression(target)) {
    write(trace, evaluate(trace, block, target.expression), target.name.text, value);
  } else if (ts.isElementAccessExpression(target)) {
    const { name, key } = nameOf(trace, block, target.argumentExpression);
    write(trace, evaluate(trace, block, target.expression), name, value, key);
  } else if (ts.isArrayLiteralExpression(target)) {
    target.elements.forEach((one, index) => assign(trace, block, one, fieldOf(value, `${index}`)));
  } else if (ts.isShorthandPropertyAssignment(target) || ts.isPropertyAssignment(target)) {
    const part = fieldOf(value, target.name.getText(), target);
    assign(trace, block, "initializer" in target ? target.initializer : target.name, part);
  } else if (!ts.isTypeNode(target)) {
    target.forEachChild((inner) => assign(trace, block, inner, value));
  }
}
