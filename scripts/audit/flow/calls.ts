import ts from "typescript";
import { builtInMethod, isBuiltIn } from "./built-ins";
import { evaluate } from "./expressions";
import { fieldOf, memberOf, newBlock, ownField, valuesOf, write } from "./fields";
import { namesTenant } from "./keys";
import { modelOf } from "./models";
import { instantiate } from "./objects";
import { bindPattern } from "./patterns";
import { execute } from "./statements";
import { hereIn, newArray, newThing, newTuple, within, type Callee, type Trace } from "./trace";
import {
  ANY,
  dataIn,
  isData,
  isFunction,
  isText,
  isThing,
  leavesOf,
  NOTHING,
  union,
  type Thing,
  type Value,
} from "./values";

/** Twice, so that a wrapper can be nested in itself, and a recursion still ends. */
const MOST_NESTED = 2;

function run(trace: Trace, called: Thing, args: Value[]): Value {
  const node = called.node as ts.FunctionLikeDeclaration;
  const { running } = trace.context;
  trace.uncalled.delete(called);
  if (running.length > 0 || trace.context.entry.kind !== "unreached") trace.reached.add(node);
  if (--trace.steps < 0 || running.filter((one) => one.node === node).length >= MOST_NESTED)
    return NOTHING;

  return within(trace, { running: [...running, called] }, () => {
    const block = newBlock(trace, called.outer);
    node.parameters.forEach(({ name, dotDotDotToken, initializer }, index) => {
      const given = dotDotDotToken ? newTuple(trace, args.slice(index)) : args[index];
      bindPattern(trace, block, name, union([given, evaluate(trace, block, initializer)]));
    });
    const yielded = node.asteriskToken && newArray(trace, NOTHING);
    if (yielded) block.fields.set("yield", yielded);
    if (!node.body) return NOTHING;
    const result = (ts.isBlock(node.body) ? execute : evaluate)(trace, block, node.body);
    return yielded ?? result;
  });
}

/** Libraries whose functions do not run what they are given, or not on the server. */
const DEFERS = /^(react\.use(?!Memo|State)|@tanstack\/|jsx)/;

/** What any library may do: call the functions that it gets, and give back all that it was given. */
export function callLibrary(trace: Trace, callee: Thing, args: Value[], receiver: Value): Value {
  const name = callee.name ?? "";
  const given = union([receiver, ...args]).flatMap((atom) =>
    isThing(atom) && atom.name ? atom.rest : [atom],
  );
  const others = union([given.filter((atom) => !isFunction(atom))]);
  const isDeferred = trace.context.entry.kind === "module" || DEFERS.test(name);
  // The result of `cache(fn)`, or of any wrapper, runs `fn` when it is called.
  const wrapped = isDeferred ? NOTHING : call(trace, callee.rest.filter(isFunction), args);
  if (wrapped.length > 0) return wrapped;
  // A schema runs its refinements on what it parses.
  if (!isDeferred && /[pP]arse(Async)?$/.test(name))
    call(trace, given.filter(isFunction), [leavesOf(union(args))]);
  const called = isDeferred
    ? NOTHING
    : call(trace, union(args).filter(isFunction), [others, others]);
  const rest = union([isDeferred || name.startsWith("zod") ? given : others, called]);
  return [newThing(trace, { name: `${name.slice(0, 200)}()`, rest, node: hereIn(trace) })];
}

function callNamed(trace: Trace, callee: Callee, args: Value[], result: Value): Value {
  for (const watcher of trace.watchers) watcher.call?.(callee.name ?? "", args, result, callee);
  return result;
}

export function call(trace: Trace, value: Value, args: Value[]): Value {
  return union(
    value.map((callee) => {
      if (isText(callee)) return NOTHING;
      if (isData(callee)) return builtInMethod(trace, [callee], "", args);
      if (callee.native) return callee.native(args);
      if (callee.kind === "function") return run(trace, callee, args);
      if (!callee.name) return NOTHING;
      const result =
        modelOf(callee.name)?.(trace, args) ?? callLibrary(trace, callee, args, callee.rest);
      return callNamed(trace, callee, args, result);
    }),
  );
}

const FILLS =
  /^(add|set|register|insert|load|append|import|upsert|enterWith)[A-Z]?|^(file|text|index)$/;
const CONFIGURES =
  /^(register(Partial|Helper)|addResource|config|set(Default|Global|Options|ErrorMap|Locale))/;
const ONLY_TELLS =
  /^(log|info|warn|error|debug|trace|track|capture|identify|inc|observe|record|run|parse|assert|on|off|de[ls]|remove|clear)/;

/** Whether a call puts something into a library's object, such as a workbook or an index, that all requests share. */
function isFilled(
  trace: Trace,
  { name = "", keptUnder, rest, given }: Thing,
  method: string,
): boolean {
  if (!keptUnder || name.startsWith("lib/") || isBuiltIn(method) || ONLY_TELLS.test(method))
    return false;
  if (!name.includes("()")) return CONFIGURES.test(method);
  // One that is made from a setting is a client of a service.
  if (dataIn(given ?? rest, "setting").length > 0) return false;
  return FILLS.test(method) || ts.isExpressionStatement(hereIn(trace).parent);
}

export function callMethod(trace: Trace, receiver: Value, name: string, args: Value[]): Value {
  const results: Value[] = [];
  const plain = receiver.filter((atom) => {
    if (!isThing(atom)) return true;
    if (ownField(atom, name)) results.push(call(trace, fieldOf([atom], name), args));
    else if (atom.name === undefined || /^(call|apply|bind|then|catch|finally)$/.test(name))
      return true;
    else {
      const method = memberOf(atom, name);
      if (isFilled(trace, atom, name)) write(trace, [atom], ANY, union(args), args[1] && args[0]);
      const result =
        modelOf(method.name ?? "")?.(trace, args) ??
        builtInMethod(trace, [atom], name, args, method);
      results.push(
        callNamed(trace, { ...method, receiver: atom.given ?? atom.rest }, args, result),
      );
    }
    return false;
  });
  // With no receiver known, the functions among the arguments must still run.
  if (plain.length > 0 || results.length === 0)
    results.push(builtInMethod(trace, plain, name, args));
  return union(results);
}

export function construct(trace: Trace, value: Value, args: Value[], self?: Thing): Value {
  return union(
    value.filter(isThing).map((made) => {
      if (!made.node || !ts.isClassLike(made.node)) return call(trace, [made], args);
      const { running } = trace.context;
      if (running.includes(made)) return NOTHING;
      const instance = self ?? newThing(trace, { node: hereIn(trace) });
      within(trace, { running: [...running, made] }, () =>
        instantiate(trace, made, args, instance),
      );
      return [instance];
    }),
  );
}

/** `holder[key]` and `holder.get(key)`. A choice among constants is a constant, whoever chose. */
export function lookUp(holder: Value, key: Value): Value {
  return valuesOf(holder, namesTenant(leavesOf(key)) ? undefined : "one");
}
