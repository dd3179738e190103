// What outlives a request, and so is there for the next tenant's: variables, maps and memos.
import ts from "typescript";
import { capturedBy } from "./flow/fields";
import { namesTenant, namesUser } from "./flow/keys";
import type { Entry, Watcher } from "./flow/trace";
import {
  dataIn,
  isData,
  isFunction,
  isThing,
  leavesOf,
  union,
  type Data,
  type Thing,
  type Value,
} from "./flow/values";
import type { Report } from "./report";

/** What belongs to one request, and what its functions hold on to. */
export function privateDataIn(value: Value | undefined = []): Data[] {
  const inner = value
    .filter(isThing)
    .flatMap((thing) => [thing, ...union([...thing.fields.values(), thing.rest])]);
  const captured = inner.filter(isFunction).map(capturedBy);
  return dataIn(
    union([value, ...captured]),
    "input",
    "payload",
    "caller",
    "credential",
    "membership",
    "rows",
    "listener",
  );
}

/** Why `key` does not keep this data from those who may not see it, if it does not. */
export function keyProblem(key: Value, data: Data[]): string | undefined {
  if (data.length === 0) return undefined;
  if (!namesTenant(key)) return "where every tenant's request finds it";
  if (data.some(({ reach }) => reach === "user") && !namesUser(key))
    return "for the whole tenant, though it was read for one user";
  return undefined;
}

export const CACHE_MEND =
  'To keep a result, use tenantCache() from lib/cache/tenant-cache, with `per: "user"` for one user\'s rows.';
const POOLED = /^(buffer\.)?Buffer\.(from|concat)\(|^(fs|zlib)\b/;
const MEMOISER = /memo|\bonce\b|debounce|throttle|dataloader|cache|\b(p-)?mem\b/i;

export function memoryRules(
  report: Report,
  isStore: (name: string) => boolean,
): Watcher & { finish(): void } {
  const { trace } = report;
  /** Sound so far: a tenant's entries under its key, or a memo whose keys requests have chosen. */
  const filled = new Map<Thing, "tenant" | "memo">();
  const answers: { entry: Entry; marks: Data[] }[] = [];

  function check(key: Value, data: Data[], at?: ts.Node): boolean {
    const problem = keyProblem(key, data);
    if (problem)
      report.add(
        "shared-state",
        `This keeps a request's data ${problem}. Make it anew in each request, nested parts too, or put caller.tenantId in its key or channel. ${CACHE_MEND}`,
        at,
      );
    return !problem;
  }

  return {
    keep(holder, key, value) {
      if (trace.context.entry.kind === "browser" || isStore(holder.name ?? "")) return;
      // Its entry is reached only through the request's own object.
      if (holder.kind === "weak map" && key.some(isData)) return;
      const data = privateDataIn(value);
      if (
        key.length === 0 &&
        data.every(({ path }) => /\.(tenantId|userId)$/.test(path)) &&
        holder.kind === "array"
      ) {
        if (data.length > 0) filled.set(holder, "tenant");
        return;
      }
      // What is worked out from its key alone is the same for whoever asks.
      const beyondKey = data.filter((one) => !key.includes(one));
      if (!check(key, beyondKey)) return;
      if (beyondKey.length > 0) filled.set(holder, "tenant");
      else if (privateDataIn(key).length > 0 && !filled.has(holder)) filled.set(holder, "memo");
    },

    call(callee, [key = []], result, { keptUnder, node }) {
      if (/\bBuffer\.allocUnsafe(Slow)?$/.test(callee))
        report.add(
          "shared-state",
          "This memory still has other requests' bytes. Use Buffer.alloc().",
        );
      const isMemoised = keptUnder && callee.includes("()") && MEMOISER.test(callee);
      if (
        isMemoised &&
        !/^(react\.cache|next\/cache)|\.(get|set)$/.test(callee) &&
        !isStore(callee)
      )
        check(leavesOf(key), dataIn(result, "rows"), node);
    },

    read(target, field, at) {
      if (field !== "buffer" || !target.some((one) => isThing(one) && POOLED.test(one.name ?? "")))
        return;
      if (ts.findAncestor(at, ts.isStatement)?.getText().includes("byteOffset")) return;
      report.add(
        "shared-state",
        "Small Buffers share this memory, so it has other requests' bytes. Use new Uint8Array(buffer).",
        at,
      );
    },

    answer: (value) =>
      void answers.push({ entry: trace.context.entry, marks: dataIn(value, "kept") }),

    finish() {
      for (const { entry, marks } of answers.filter(
        ({ entry }) => !["staff", "unreached"].includes(entry.kind),
      )) {
        for (const { holder, path } of marks) {
          const holds = holder && filled.get(holder);
          if (holds !== "tenant" && (holds !== "memo" || path !== "all")) continue;
          trace.context = { entry, calls: [], running: [] };
          report.add(
            "shared-state",
            `This holds every tenant's entries, and an answer takes from it by no tenant's key. ${CACHE_MEND}`,
            holder?.node,
          );
        }
      }
    },
  };
}
