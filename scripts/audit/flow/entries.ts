// Runs every route, job and screen, and then whatever code none of them has reached.
import ts from "typescript";
import { isScreenEntry, moduleName, type Project } from "../source-files";
import { call } from "./calls";
import { fieldOf, memberOf, valuesOf } from "./fields";
import { modelOf } from "./models";
import { Modules, type Module } from "./modules";
import { newThing, within, type Entry, type Trace, type Watcher } from "./trace";
import {
  from,
  isFunction,
  isText,
  isThing,
  NOTHING,
  union,
  type Thing,
  type Value,
} from "./values";

interface Start {
  entry: Entry;
  code: Value;
  args: () => Value[];
}

/** For one entry. Past it, the audit says that it could not follow, and does not hang. */
const MOST_CALLS = 300_000;

const HANDLERS = ["handle", "answer", "stream"];

/** A bare `()` is `.default()`. */
const CHOICE = /^zod[\w./]*\.(enum|literal)\(\)((\.(optional|describe|meta))?\(\))*$/;

/** A field that the schema holds to a fixed list is a choice among constants. */
function inputOf(trace: Trace, schema: Value = NOTHING): Value {
  const shapes = schema.filter(isThing).flatMap(({ rest }) => rest.filter(isThing));
  const isChoice = (field: Value) =>
    field.length > 0 && field.every((one) => isThing(one) && CHOICE.test(one.name ?? ""));
  const choices = shapes
    .flatMap(({ fields }) => [...fields])
    .filter(([, field]) => isChoice(field));
  if (choices.length === 0) return from("input");
  const fields = new Map(choices.map(([name]): [string, Value] => [name, ["one", "another"]]));
  return [newThing(trace, { fields, rest: from("input") })];
}

/** Routes and jobs are known by their fields, and so also when they are copied or made by hand. */
function startsOf(trace: Trace, made: Thing): Start[] {
  const { fields, node } = made;
  const at = trace.context.calls[0] ?? node ?? trace.context.entry.at;
  if (["name", "payload", "run"].every((name) => fields.has(name))) {
    const queued = () =>
      fieldOf([made], "name")
        .filter(isText)
        .map((name) => trace.payloads.get(name));
    const args = () => [union([from("payload"), ...queued()]), fieldOf(from("caller"), "tenantId")];
    return [{ entry: { kind: "job", at }, code: fieldOf([made], "run"), args }];
  }
  return (fields.get("audience") ?? NOTHING).filter(isText).map((audience) => ({
    entry: { kind: audience as Entry["kind"], at },
    code: union(HANDLERS.map((name) => fields.get(name))),
    args: () => [
      from(audience === "public" ? "input" : "caller"),
      inputOf(trace, fields.get("input")),
      from("input"),
    ],
  }));
}

export class Tracer {
  readonly trace: Trace;
  readonly modules: Modules;
  /** The entries that ran out of calls. */
  readonly unfinished: Entry[] = [];
  private readonly starts: Start[] = [];

  constructor(private readonly project: Project) {
    const [names, seen] = [new Map<string, Thing>(), new Set<string>()];
    const findStarts: Watcher["object"] = (made) => {
      for (const start of startsOf(this.trace, made)) {
        const { kind, at } = start.entry;
        const places = [at, ...start.code.filter(isFunction).map(({ node }) => node)];
        const id = [
          kind,
          ...places.map((node) => `${node?.getSourceFile().fileName}:${node?.pos}`),
        ].join();
        if (!seen.has(id) || this.trace.context.entry.kind === "module") this.starts.push(start);
        seen.add(id);
      }
    };
    this.trace = {
      context: {
        entry: { kind: "module", at: ts.factory.createEmptyStatement() },
        calls: [],
        running: [],
      },
      watchers: [{ object: findStarts }],
      uncalled: new Set(),
      reached: new Set(),
      payloads: new Map(),
      steps: MOST_CALLS,
      importFrom: (specifier, at) => this.modules.importFrom(specifier, at),
      named(name) {
        const thing = names.get(name) ?? {
          name,
          fields: new Map(),
          rest: NOTHING,
          keptUnder: NOTHING,
        };
        names.set(name, thing);
        return thing;
      },
    };
    const env = newThing(this.trace, { rest: from("setting") });
    memberOf(this.trace.named(""), "process").fields.set("env", [env]);
    this.modules = new Modules(this.trace, project);
  }

  runAll(): void {
    for (const file of this.project.files) this.modules.of(file);
    for (const module of this.modules.all.values()) this.modules.load(module);
    const declared = [...this.trace.uncalled];
    for (const module of this.modules.all.values())
      if (isScreenEntry(module.file.path)) this.addScreen(module);
    this.runStarts();

    for (const code of declared) {
      if (!code.node || this.trace.reached.has(code.node) || this.isPlumbing(code.node)) continue;
      const args = () => [from("unknown"), from("unknown"), from("unknown"), from("unknown")];
      this.starts.push({ entry: { kind: "unreached", at: code.node }, code: [code], args });
      this.runStarts();
    }
  }

  private addScreen({ exports }: Module): void {
    for (const code of valuesOf([exports]).filter(isFunction))
      if (code.node)
        this.starts.push({
          entry: { kind: "screen", at: code.node },
          code: [code],
          args: () => [from("input")],
        });
  }

  /** The inside of a helper that has a model is what the rules rest on, and not what they judge. */
  private isPlumbing(node: ts.Node): boolean {
    const { fileName } = node.getSourceFile();
    const { file } = this.project.resolve(`@/${fileName}`, fileName);
    const names = file ? [...this.modules.of(file).places.keys()] : [];
    return names.some((name) => modelOf(`${moduleName(fileName)}.${name}`));
  }

  /** Jobs go last, when it is known what is queued for them. */
  private runStarts(): void {
    const { starts } = this;
    while (starts.length > 0) {
      const next = starts.findIndex(({ entry }) => entry.kind !== "job");
      for (const start of starts.splice(Math.max(next, 0), 1)) this.run(start);
    }
  }

  private run({ entry, code, args }: Start): void {
    const { trace } = this;
    trace.uncalled.clear();
    trace.steps = MOST_CALLS;
    within(trace, { entry }, () => {
      const answer = call(trace, code, args());
      for (const watcher of trace.watchers) watcher.answer?.(answer);
    });

    // A function that was handed over in an object runs too: a stream's `pull`, a button's `onClick`.
    const later: Entry = entry.kind === "screen" ? { ...entry, kind: "browser" } : entry;
    const [origin, done] = [
      entry.kind === "unreached" ? "unknown" : "listener",
      new Set<unknown>(),
    ] as const;
    for (const handler of trace.uncalled) {
      if (done.has(handler.node)) continue;
      done.add(handler.node);
      within(trace, { entry: later }, () => call(trace, [handler], [from(origin), from(origin)]));
    }
    if (trace.steps < 0) this.unfinished.push(entry);
  }
}
