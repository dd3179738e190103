// The methods of arrays, maps, promises, functions and strings, and the global functions that matter.
import ts from "typescript";
import { call, callLibrary, lookUp } from "./calls";
import { elementsOf, entriesOf, fieldOf, keysOf, spreadInto, valuesOf, write } from "./fields";
import type { Model } from "./models";
import { hereIn, nativeFunction, newArray, newThing, newTuple, type Trace } from "./trace";
import {
  ANY,
  asText,
  isData,
  isFunction,
  isText,
  isThing,
  KEYS,
  leavesOf,
  NOTHING,
  rowsOf,
  union,
  type Data,
  type Thing,
  type Value,
} from "./values";

type Method = (trace: Trace, self: Value, args: Value[]) => Value;

const withEach: Method = (trace, self, [callback]) => {
  const isMap = self.some((atom) => isThing(atom) && atom.kind === "map");
  return call(trace, callback ?? NOTHING, [valuesOf(self, "all"), isMap ? keysOf(self) : NOTHING]);
};
const listOf = (trace: Trace, self: Value, more: Value = NOTHING): Value =>
  self.some(isThing) ? newArray(trace, union([valuesOf(self, "all"), more])) : union([self, more]);
const flat = (trace: Trace, value: Value): Value =>
  union(
    value.map((one) => (isThing(one) && one.kind === "array" ? elementsOf(trace, [one]) : [one])),
  );

function slice(trace: Trace, self: Value, [start, end]: Value[]): Value {
  const [only, another] = self;
  const isTuple =
    only && !another && isThing(only) && only.kind === "array" && !only.fields.has(ANY);
  if (!isTuple || end || start?.length !== 1) return listOf(trace, self);
  return newTuple(trace, [...only.fields.values()].slice(Number(start[0])));
}

/** `if (!LIST.includes(value)) throw`, or `LIST.includes(value) ? value : fallback`. */
const checkAgainstList: Method = (trace, self, [value = NOTHING]) => {
  const { parent } = hereIn(trace);
  const choices = valuesOf(self.filter(isThing));
  const isGuard = ts.isPrefixUnaryExpression(parent) || ts.isConditionalExpression(parent);
  if (isGuard && choices.length > 0 && choices.every(isText))
    for (const data of value.filter(isData)) data.isChecked = true;
  return NOTHING;
};

const METHODS: Record<string, Method> = {
  then: (trace, self, [fulfil, reject]) =>
    union([
      fulfil?.length ? call(trace, fulfil, [self]) : self,
      call(trace, reject ?? NOTHING, []),
    ]),
  "catch finally": (trace, self, [callback]) => union([self, call(trace, callback ?? NOTHING, [])]),
  call: (trace, self, args) => call(trace, self, args.slice(1)),
  apply: (trace, self, [, list]) =>
    call(
      trace,
      self,
      ["0", "1", "2", "3"].map((at) => fieldOf(list, at)),
    ),
  bind: (trace, self, [, ...first]) =>
    nativeFunction(trace, (args) => call(trace, self, [...first, ...args])),

  "set put setItem emit publish": (trace, self, [key = NOTHING, ...values]) => (
    write(trace, self, ANY, union(values), key),
    self
  ),
  "add push unshift splice append enqueue fill write send postMessage": (trace, self, args) => (
    write(trace, self, ANY, union(args)),
    self
  ),
  "on once addListener addEventListener subscribe": (trace, self, [key = NOTHING, listener]) => (
    write(trace, self, ANY, listener ?? key, listener && key),
    self
  ),
  "get getItem peek": (_, self, [key = NOTHING]) => lookUp(self, key),
  "has includes": checkAgainstList,
  "indexOf delete clear test startsWith endsWith": () => NOTHING,
  "at pop shift find findLast": (trace, self, args) => (
    withEach(trace, self, args),
    valuesOf(self, "all")
  ),
  "forEach some every findIndex": (trace, self, args) => (withEach(trace, self, args), NOTHING),
  "filter sort toSorted reverse toReversed values": (trace, self, args) => (
    withEach(trace, self, args),
    listOf(trace, self)
  ),
  slice,
  concat: (trace, self, args) => listOf(trace, self, flat(trace, union(args))),
  flat: (trace, self) => newArray(trace, flat(trace, valuesOf(self, "all"))),
  map: (trace, self, args) => newArray(trace, withEach(trace, self, args)),
  flatMap: (trace, self, args) => newArray(trace, flat(trace, withEach(trace, self, args))),
  reduce: (trace, self, [callback, first = NOTHING]) =>
    union([first, call(trace, callback ?? NOTHING, [first, valuesOf(self, "all")])]),
  keys: (trace, self) => newArray(trace, keysOf(self)),
  entries: (trace, self) => newArray(trace, entriesOf(trace, self)),
  join: (_, self, args) => asText(union([self, ...args])),
  next(trace, self, [sent]) {
    if (sent) write(trace, self, ANY, sent);
    return [newThing(trace, { fields: new Map([["value", valuesOf(self, "all")]]) })];
  },
};

function byEachName<Entry>(table: Record<string, Entry>): Map<string, Entry> {
  return new Map(
    Object.entries(table).flatMap(([names, entry]) =>
      names.split(" ").map((name) => [name, entry]),
    ),
  );
}

const methods = byEachName(METHODS);
export const isBuiltIn = (method: string): boolean => methods.has(method);
const PROMISE = /^(then|catch|finally)$/;

/** A query's rows come from the database, whatever it was asked with. */
function step(trace: Trace, data: Data, name: string, args: Value[]): Value | undefined {
  const tell = () =>
    trace.watchers.forEach((one) => one.call?.(`tx.${name}`, args, NOTHING, trace.named("tx")));
  const isOfTx =
    name === "from" || (name === "execute" && ["handle", "unknown"].includes(data.origin));
  if (data.path === "" && isOfTx) tell();
  const startsQuery = data.origin === "unknown" && /^(select|execute)/.test(name);
  if ((data.origin === "handle" || startsQuery) && !PROMISE.test(name)) {
    return trace.context.reach || startsQuery
      ? rowsOf(args[0], trace.context.reach)
      : [{ origin: "handle", path: ".query" }];
  }
  if (data.origin === "rows" && data.path === "") {
    if (name === "from" || (name.endsWith("Join") && data.isTenantWide))
      return rowsOf(args[0], data.reach);
    if (name === "set" || !methods.has(name)) return [data];
  }
  return name === "get"
    ? union([fieldOf([data], args[0]?.find(isText) ?? name, hereIn(trace))])
    : undefined;
}

/** `library` is the method itself, where the receiver is a library's. */
export function builtInMethod(
  trace: Trace,
  receiver: Value,
  name: string,
  args: Value[],
  library?: Thing,
): Value {
  const stepped = receiver.map((atom) =>
    isData(atom) ? step(trace, atom, name, args) : undefined,
  );
  const self = receiver.filter((_, index) => !stepped[index]);
  if (receiver.length > 0 && self.length === 0) return union(stepped);

  const method = methods.get(name);
  // A method of a module, such as `path.join` or `lodash.get`, is no method of a collection.
  const isOfModule =
    library && !library.name?.includes("()") && !/^(set|get|push|add|emit|on)$/.test(name);
  if (library && (!method || isOfModule)) return callLibrary(trace, library, args, self);
  if (method) return union([...stepped, method(trace, self, args)]);
  const given = leavesOf(union([self, ...args]));
  return union([...stepped, given, call(trace, union(args).filter(isFunction), [given, given])]);
}

const same: Model = (_, [value = NOTHING]) => value;

function collect(kind: Thing["kind"]): Model {
  return (trace, [entries = NOTHING]) => {
    const pairs = elementsOf(trace, entries);
    const fields = new Map([
      [KEYS, fieldOf(pairs, "0")],
      [ANY, fieldOf(pairs, "1")],
    ]);
    return [newThing(trace, { kind, fields, node: hereIn(trace) })];
  };
}

export const GLOBAL_MODELS: Record<string, Model> = {
  "Promise.resolve Promise.all Object.freeze Object.seal util.promisify": same,
  "Promise.race Promise.any": (trace, [list = NOTHING]) => elementsOf(trace, list),
  Promise(trace, [executor = NOTHING]) {
    const settled: Value[] = [];
    call(trace, executor, [nativeFunction(trace, (args) => (settled.push(...args), NOTHING))]);
    return union(settled);
  },
  Map: collect("map"),
  WeakMap: collect("weak map"),
  "Object.fromEntries": collect(undefined),
  "Set WeakSet Array Array.from Array.fromAsync"(trace, [list = NOTHING, callback]) {
    const each = elementsOf(trace, list);
    return newArray(trace, callback ? call(trace, callback, [each]) : each);
  },
  "Object.values": (trace, [value = NOTHING]) => newArray(trace, valuesOf(value, "all")),
  "Object.keys": (trace, [value = NOTHING]) => newArray(trace, keysOf(value)),
  "Object.entries": (trace, [value = NOTHING]) => newArray(trace, entriesOf(trace, value)),
  "Object.create": (trace) => [newThing(trace, { node: hereIn(trace) })],
  "Object.assign"(trace, [target = NOTHING, ...sources]) {
    const merged = newThing(trace);
    for (const source of sources) spreadInto(merged, source);
    for (const [name, value] of merged.fields) write(trace, target, name, value);
    if (merged.rest.length > 0) write(trace, target, ANY, merged.rest);
    return target;
  },
  "Reflect.set Object.defineProperty": (trace, [target = NOTHING, key, value = NOTHING]) => (
    write(trace, target, ANY, value, key),
    target
  ),
  String: (_, [value = NOTHING]) => asText(value),
  "Number JSON.stringify encodeURIComponent decodeURIComponent": (_, [value = NOTHING]) =>
    leavesOf(value),
  // A copy, which a request may change.
  structuredClone: (trace, [value = NOTHING]) => [
    newThing(trace, { name: "copy", rest: leavesOf(value) }),
  ],
  // What these are given, the whole process can read.
  "BroadcastChannel worker_threads.BroadcastChannel diagnostics_channel.channel": (
    trace,
    [name = NOTHING],
  ) => [newThing(trace, { keptUnder: leavesOf(name).filter(isData) })],
  "performance.mark performance.measure perf_hooks.performance.mark perf_hooks.performance.measure":
    (trace, args) => (write(trace, [trace.named("performance")], ANY, union(args)), NOTHING),
  "os.tmpdir": () => ["/tmp"],
  "Boolean Array.isArray": () => NOTHING,
};

export { byEachName };
