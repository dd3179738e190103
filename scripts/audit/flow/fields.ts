// Reading and writing the fields, elements and variables of values.
import ts from "typescript";
import { hereIn, newThing, newTuple, type Trace } from "./trace";
import {
  ANY,
  isData,
  isText,
  isThing,
  keptBy,
  KEYS,
  leavesOf,
  NOTHING,
  partOf,
  union,
  type Atom,
  type Thing,
  type Value,
} from "./values";

export function ownField(thing: Thing, name: string): Value | undefined {
  const workOut = thing.lazy?.get(name);
  if (workOut) {
    thing.lazy?.delete(name);
    thing.fields.set(name, thing.fields.get(name) ?? NOTHING);
    const value = workOut();
    thing.fields.set(name, union([thing.fields.get(name), value]));
  }
  return thing.fields.get(name);
}

export function memberOf(thing: Thing, name: string): Thing {
  if (name === "default") return thing;
  const known = (thing.members ??= new Map<string, Thing>()).get(name);
  const member = known ?? {
    name: thing.name ? `${thing.name}.${name}` : name,
    fields: new Map(),
    rest: NOTHING,
    given: thing.given ?? thing.rest,
    keptUnder: thing.keptUnder,
  };
  thing.members.set(name, member);
  return member;
}

function fieldOfAtom(atom: Atom, name: string, at: ts.Node | undefined): Value {
  if (isText(atom)) return NOTHING;
  if (isData(atom)) return [partOf(atom, name, at)];
  const own = ownField(atom, name);
  const computed = atom.kind && !/^\d/.test(name) ? undefined : atom.fields.get(ANY);
  if (own) return union([own, computed]);
  if (atom.name === undefined) {
    // `const [a] = x` gives x itself where the audit has not kept x's elements apart.
    if (!atom.kind && !computed && /^\d/.test(name)) return [atom];
    return union([computed, fieldOf(atom.rest, name, at)]);
  }
  // A library's result may hold anything that it was given.
  const given = atom.rest.map((one) =>
    isThing(one) ? (ownField(one, name) ?? leavesOf([one])) : fieldOfAtom(one, name, at),
  );
  return union([[memberOf(atom, name)], computed, ...given]);
}

export function fieldOf(value: Value | undefined, name: string, at?: ts.Node): Value {
  return union((value ?? NOTHING).map((atom) => fieldOfAtom(atom, name, at)));
}

function valuesOfThing(thing: Thing): Value {
  const names = [...thing.fields.keys(), ...(thing.lazy?.keys() ?? [])];
  const own = names.map((name) => (name === KEYS ? undefined : ownField(thing, name)));
  return union([...own, thing.name ? thing.rest : undefined, valuesOf(thing.rest)]);
}

/** Whatever a computed key could give. `how` says whether the code takes one value, or all. */
export function valuesOf(value: Value, how?: "one" | "all"): Value {
  return union(
    value.map((atom) =>
      isThing(atom) ? union([valuesOfThing(atom), how && keptBy(atom, how)]) : [atom],
    ),
  );
}

export function keysOf(value: Value): Value {
  const ofThing = (thing: Thing) =>
    union([thing.fields.get(KEYS), keysOf(thing.rest), keptBy(thing, "all")]);
  return union(value.map((atom) => (isThing(atom) ? ofThing(atom) : [atom])));
}

export const entriesOf = (trace: Trace, value: Value): Value =>
  newTuple(trace, [keysOf(value), valuesOf(value, "all")]);

/** What a loop over it gives. */
export function elementsOf(trace: Trace, value: Value): Value {
  const isMap = (atom: Atom) => isThing(atom) && atom.kind === "map";
  return union(value.map((one) => (isMap(one) ? entriesOf(trace, [one]) : valuesOf([one], "all"))));
}

/** The block in which a variable is declared. */
export function blockOf(block: Thing | undefined, name: string): Thing | undefined {
  while (block && !block.fields.has(name) && !block.lazy?.has(name)) block = block.outer;
  return block;
}

/** The variables of its request that a function holds on to. */
export function capturedBy({ node, outer }: Thing): Value {
  const captured: Value[] = [];
  const visit = (child: ts.Node): void => {
    const block = ts.isIdentifier(child) ? blockOf(outer, child.text) : undefined;
    if (block && !block.keptUnder) captured.push(block.fields.get(child.getText()) ?? NOTHING);
    child.forEachChild(visit);
  };
  if (node && outer) visit(node);
  return union(captured);
}

function markAsKept(value: Value, under: Value): void {
  for (const thing of value.filter(isThing)) {
    if (thing.keptUnder) continue;
    thing.keptUnder = under;
    markAsKept(union([...thing.fields.values(), capturedBy(thing)]), under);
  }
}

/** One of each sort is enough in what is kept, which else would grow with every run. */
function withoutRepeats(value: Value): Value {
  const sortOf = (atom: Atom) =>
    isData(atom)
      ? `${atom.origin}${atom.path} ${atom.reach}`
      : isText(atom)
        ? atom
        : (atom.node ?? atom.name ?? atom);
  return [...new Map(value.map((atom) => [sortOf(atom), atom])).values()];
}

/** A write adds to what a field may hold, since the audit does not know which branch ran last. */
export function write(
  trace: Trace,
  target: Value,
  name: string,
  value: Value,
  key = NOTHING,
): void {
  for (const holder of target.filter(isThing)) {
    const under = trace.context.entry.kind === "module" ? undefined : holder.keptUnder;
    const add = (field: string, more: Value) => {
      const all = union([ownField(holder, field), more]);
      holder.fields.set(field, under ? withoutRepeats(all) : all);
    };
    if (under) {
      const wholeKey = union([under, leavesOf(key)]);
      holder.node ??= hereIn(trace);
      for (const watcher of trace.watchers) watcher.keep?.(holder, wholeKey, value);
      markAsKept(value, wholeKey.filter(isData));
    }
    add(name, value);
    if (key.length > 0) add(KEYS, key);
  }
}

/** As `{ ...target, ...source }`. */
export function spreadInto(target: Thing, source: Value): void {
  for (const atom of source.filter((one) => !isText(one)) as Exclude<Atom, string>[]) {
    if (isData(atom) || atom.name) {
      for (const [name, value] of target.fields)
        target.fields.set(name, union([value, fieldOf([atom], name)]));
      target.rest = union([target.rest, [atom]]);
      continue;
    }
    spreadInto(target, atom.rest);
    for (const name of [...atom.fields.keys(), ...(atom.lazy?.keys() ?? [])]) {
      const before = source.length > 1 ? fieldOf([target], name) : undefined;
      target.fields.set(name, union([before, ownField(atom, name)]));
    }
  }
}

export const newBlock = (trace: Trace, outer: Thing | undefined): Thing =>
  newThing(trace, { outer });
