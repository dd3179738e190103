// The audit runs the source on values that only say where they came from. It takes every branch,
// goes round each loop once, and follows each call into the function that it reaches.
import type ts from "typescript";
import { ANY, NOTHING, union, type Reach, type Thing, type Value } from "./values";

/** Where a run starts. "module" is the loading of a file, and "browser" a screen's effects and handlers. */
export interface Entry {
  kind:
    | "module"
    | "tenant"
    | "account"
    | "staff"
    | "public"
    | "job"
    | "screen"
    | "browser"
    | "unreached";
  at: ts.Node;
}

/** For a method, `receiver` is what its object was made from. */
export type Callee = Thing & { receiver?: Value };

/** What a rule may watch. */
export interface Watcher {
  /** A call of a library, or of a helper in models.ts, by its name. */
  call?(name: string, args: Value[], result: Value, callee: Callee): void;
  /** A write to something that outlives the request. */
  keep?(holder: Thing, key: Value, value: Value): void;
  read?(target: Value, field: string, at: ts.Node): void;
  object?(made: Thing): void;
  /** What a route or page gives back. */
  answer?(value: Value): void;
}

/** What holds for a call and for all below it. */
export interface Context {
  entry: Entry;
  /** The calls that led here, the outermost first. */
  calls: readonly ts.Node[];
  running: readonly Thing[];
  /** Of the open scope. */
  reach?: Reach;
  hasLeftBinding?: true;
}

export interface Trace {
  context: Context;
  watchers: Watcher[];
  /** The functions that have been made and not called. */
  uncalled: Set<Thing>;
  /** The code that another function has called. */
  reached: Set<ts.Node>;
  /** What has been queued for each job, by its name. */
  payloads: Map<string, Value>;
  /** What is left of this entry's allowance of calls. */
  steps: number;
  importFrom(specifier: string, at: ts.Node): Value;
  named(name: string): Thing;
}

export function within<Result>(trace: Trace, change: Partial<Context>, work: () => Result): Result {
  const before = trace.context;
  trace.context = { ...before, ...change };
  const result = work();
  trace.context = before;
  return result;
}

export function atCall<Result>(trace: Trace, node: ts.Node, work: () => Result): Result {
  return within(trace, { calls: [...trace.context.calls, node] }, work);
}

export const hereIn = ({ context }: Trace): ts.Node => context.calls.at(-1) ?? context.entry.at;

export function newThing(trace: Trace, parts: Partial<Thing> = {}): Thing {
  const keptUnder = trace.context.entry.kind === "module" ? NOTHING : undefined;
  return { fields: new Map(), rest: NOTHING, keptUnder, ...parts };
}

export function newArray(trace: Trace, elements: Value): Value {
  const fields = new Map([[ANY, union([elements])]]);
  return [newThing(trace, { kind: "array", fields, node: hereIn(trace) })];
}

export function newTuple(trace: Trace, elements: Value[]): Value {
  const fields = new Map(elements.map((element, index) => [String(index), element]));
  return [newThing(trace, { kind: "array", fields })];
}

export function newFunction(trace: Trace, node: ts.Node, outer: Thing): Value {
  const made = newThing(trace, { kind: "function", node, outer });
  trace.uncalled.add(made);
  return [made];
}

export const nativeFunction = (trace: Trace, native: Thing["native"]): Value => [
  newThing(trace, { kind: "function", native }),
];
