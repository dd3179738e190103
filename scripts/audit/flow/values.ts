// What the audit knows of a value: not what it is, but everything that it may have been made from.
import type ts from "typescript";

export type Origin =
  /** Anything that a client sends: body, query, path, headers and cookies. */
  | "input"
  | "payload"
  /** What the gate or the worker has established. */
  | "caller"
  /** What came out of a token whose seal or signature held. */
  | "credential"
  | "membership"
  | "rows"
  /** From the environment. */
  | "setting"
  /** A `tx`, or a query that has not run. */
  | "handle"
  | "cache-key"
  | "query-key"
  /** A path or name that nobody else can guess. */
  | "private"
  /** What a library passes to a callback during a request, such as a stream's controller. */
  | "listener"
  /** What was taken from something that outlives the request, by no tenant's key. */
  | "kept"
  /** An argument of a function that no route, page or job calls. */
  | "unknown";

/** Whom the rows of a scope are for: everyone in the tenant, one user, or no tenant at all. */
export type Reach = "tenant" | "user" | "platform";

export interface Data {
  origin: Origin;
  /** The fields that led here from the origin, such as `.user.id`. */
  path: string;
  reach?: Reach;
  /** Where this field was read. */
  readAt?: Set<ts.Node>;
  /** For rows: their table is the whole tenant's, whatever the scope. */
  isTenantWide?: boolean;
  /** It has passed a check of membership, or is on a fixed list. */
  isChecked?: true;
  /** For what is "kept": by what. */
  holder?: Thing;
  parts?: Map<string, Data>;
}

/** An object, array, map, function, class, module, or the variables of a block. */
export interface Thing {
  origin?: undefined;
  /** Elements and computed fields are under `ANY`. */
  fields: Map<string, Value>;
  /** Fields that are worked out when they are first read. */
  lazy?: Map<string, () => Value>;
  /** Where other fields come from: what was spread into it, or given to the library that made it. */
  rest: Value;
  /** For what the audit does not look into, such as `drizzle-orm.sql.raw` or `ioredis.Redis()`. */
  name?: string;
  members?: Map<string, Thing>;
  /** For such a member: what the object that it belongs to was made from. */
  given?: Value;
  node?: ts.Node;
  /** For a function or class, the variables around it. For a block, the block around it. */
  outer?: Thing;
  native?: (args: Value[]) => Value;
  kind?: "array" | "map" | "weak map" | "function";
  /** Set if it outlives the request: the keys under which it is kept. */
  keptUnder?: Value;
}

/** A string is a constant. */
export type Atom = string | Data | Thing;
export type Value = readonly Atom[];

export const NOTHING: Value = [];
export const [ANY, KEYS] = ["*", "*keys"];

export const isText = (atom: Atom): atom is string => typeof atom === "string";
export const isData = (atom: Atom): atom is Data => !isText(atom) && atom.origin !== undefined;
export const isThing = (atom: Atom): atom is Thing => !isText(atom) && atom.origin === undefined;
export const isFunction = (atom: Atom): atom is Thing => isThing(atom) && atom.kind === "function";

export const from = (origin: Origin, reach?: Reach): Value => [{ origin, path: "", reach }];

export function union(values: readonly (Value | undefined)[]): Value {
  let [first, all]: [Value, Set<Atom>?] = [NOTHING];
  for (const value of values) {
    if (!value?.length || value === first) continue;
    if (first.length === 0) first = value;
    else for (const atom of value) (all ??= new Set(first)).add(atom);
  }
  return all ? [...all] : first;
}

const MOST_PATH = 60;

export function partOf(data: Data, field: string, at: ts.Node | undefined): Data {
  if (data.holder || data.path.length > MOST_PATH || /^\d|^\*/.test(field)) return data;
  const { origin, path, reach, isTenantWide } = data;
  const part = (data.parts ??= new Map<string, Data>()).get(field) ?? {
    origin,
    path: `${path}.${field}`,
    reach,
    isTenantWide,
  };
  data.parts.set(field, part);
  if (at) (part.readAt ??= new Set()).add(at);
  return part;
}

const keptData = new WeakMap<Thing, Record<"one" | "all", Value>>();

/** Marks a read from something that all requests share, so that it can be known in an answer. */
export function keptBy(holder: Thing, how: "one" | "all"): Value {
  if (holder.keptUnder?.length !== 0 || !holder.node) return NOTHING;
  const mark = (path: string): Value => [{ origin: "kept", path, holder }];
  const marks = keptData.get(holder) ?? { one: mark("one"), all: mark("all") };
  keptData.set(holder, marks);
  return marks[how];
}

/** All the constants and data in a value, at any depth. */
export function leavesOf(value: Value): Value {
  if (!value.some(isThing)) return value;
  const [seen, leaves] = [new Set(value), [] as Atom[]];
  for (const atom of seen) {
    if (!isThing(atom)) leaves.push(atom);
    else {
      for (const inner of atom.rest) seen.add(inner);
      for (const field of atom.fields.values()) for (const inner of field) seen.add(inner);
      if (atom.kind === "map" || atom.fields.has(ANY))
        for (const mark of keptBy(atom, "all")) seen.add(mark);
    }
  }
  return leaves;
}

export function dataIn(value: Value | undefined, ...origins: Origin[]): Data[] {
  return leavesOf(value ?? NOTHING)
    .filter(isData)
    .filter(({ origin }) => origins.includes(origin));
}

export const textsIn = (value: Value | undefined): string[] =>
  leavesOf(value ?? NOTHING).filter(isText);

export function rowsOf(table: Value | undefined, reach: Reach | undefined): Value {
  const isWide = (atom: Atom) => isThing(atom) && /^lib\/db\/tables\.tenant/.test(atom.name ?? "");
  return [
    { origin: "rows", path: "", reach, isTenantWide: !!table?.length && table.every(isWide) },
  ];
}

/** As text, the whole caller is "[object Object]" for everyone, and so names no tenant. */
export const asText = (value: Value): Value =>
  leavesOf(value).map((one) =>
    isData(one) && one.origin === "caller" && !one.path ? partOf(one, "text", undefined) : one,
  );
