// Stores outside the process, and the caches of Next.js and of the browser.
import ts from "typescript";
import type { Finding } from "./finding";
import { fieldOf } from "./flow/fields";
import type { Watcher } from "./flow/trace";
import { dataIn, from, leavesOf, NOTHING, union, type Value } from "./flow/values";
import type { Report } from "./report";
import { findingAt, type SourceFile } from "./source-files";
import { CACHE_MEND, keyProblem, privateDataIn } from "./state-rules";

export const isStore = (name: string): boolean =>
  /redis|valkey|\bkv\b|keyv|memcache|cache-manager|^\w*Cache\(\)/i.test(name) &&
  !/^(processWide|lib\/)/.test(name);

/** What a client does that names no entry. */
const KEYLESS = /^(on|once|off|connect|disconnect|quit|ping|exec|defineCommand|eval|evalsha)$/;
const MAKES_CLIENT = /^(multi|pipeline|duplicate|create\w*|from\w+|[A-Z]\w*)$/;
const CHAINED_COMMAND = /^([hsg]|del|exp|incr)/;

/** Of a name like `ioredis.Redis().multi().set`. A method of a command's result is no command. */
function namesEntry(callee: string): boolean {
  const [method = "", before] = callee.split(".").reverse();
  if (before === undefined || KEYLESS.test(method) || MAKES_CLIENT.test(method)) return false;
  const isOfResult = before.endsWith("()") && !MAKES_CLIENT.test(before.slice(0, -2));
  return !isOfResult || CHAINED_COMMAND.test(method);
}

const NEXT_CACHE = /^next\/(cache|dist\/.*)\.unstable_cache\(\)$/;
const OBJECT_STORE =
  /^(@aws-sdk\/[\w-]+\.(\w+Command|Upload|paginate\w+|createPresignedPost)|@vercel\/blob[\w/]*\.\w+)$/;

export function cacheRules(report: Report): Watcher {
  function checkKey(key: Value | undefined, value: Value): void {
    const problem = keyProblem(leavesOf(key ?? NOTHING), privateDataIn(value));
    if (dataIn(key, "cache-key").length === 0)
      report.add(
        "cache-key",
        `This key does not carry the tenant. ${CACHE_MEND} Or build it with cacheKey().`,
      );
    else if (problem)
      report.add("cache-key", `This keeps a request's data ${problem}. ${CACHE_MEND}`);
  }

  function checkQueryKey(key: Value | undefined, at?: ts.Node): void {
    if (dataIn(key, "query-key").length > 0) return;
    report.add(
      "cache-key",
      "Build this key with queryKey() from lib/cache/query-key, so that it carries the tenant.",
      at,
    );
  }

  return {
    call(callee, [first, ...others], result, { rest }) {
      if (NEXT_CACHE.test(callee) && dataIn(result, "rows").length > 0)
        checkKey(union([rest, first, ...others]), dataIn(result, "rows"));
      else if (callee === "tenantCache.get")
        checkKey(union([from("cache-key"), others[0]]), result);
      else if (/\.(set|get)QueryData$/.test(callee)) checkQueryKey(first);
      else if (isStore(callee) && namesEntry(callee)) checkKey(first, union(others));
      else if (OBJECT_STORE.test(callee) && !callee.includes("client-se")) {
        const key = callee.startsWith("@vercel")
          ? first
          : union(["Key", "Prefix"].map((name) => fieldOf(union([first, ...others]), name)));
        if (/s3|blob|storage/.test(callee) && dataIn(key, "cache-key").length === 0)
          report.add(
            "cache-key",
            "This object's path does not start with the tenant. Use the file store, or pathOf() from lib/storage/store.",
          );
      }
    },
    object({ fields, node }) {
      const written = node && ts.isObjectLiteralExpression(node) ? node.properties : [];
      const property = written.find(({ name }) => name?.getText() === "queryKey");
      if (property) checkQueryKey(fields.get("queryKey"), property);
    },
  };
}

export function* cacheDirectiveFindings({ nodes }: SourceFile): Generator<Finding> {
  for (const node of nodes) {
    const isDirective = ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression);
    if (isDirective && /^["']use cache(?!: private)/.test(node.getText()))
      yield findingAt(node, "cache-key", `This cache is shared by all tenants. ${CACHE_MEND}`);
  }
}

const FOR_SHARED_CACHES = /\bs-maxage=|^public,/;
const ONLY_FILES = /^\/(?!(api|t|admin|shared-with-you)\b)[\w-]|\b(svg|png|woff2?)\b/;

/** A header from the configuration or the proxy replaces the gate's own `no-store`. */
export function* cacheHeaderFindings({ path, nodes }: SourceFile): Generator<Finding> {
  if (!/^(src\/)?(next\.config|proxy|middleware)\./.test(path)) return;
  for (const node of nodes) {
    if (!ts.isStringLiteralLike(node) || !FOR_SHARED_CACHES.test(node.text)) continue;
    const sourceOf = (around: ts.Node) => /^\{\s*source: "(.*?)"/.exec(around.getText())?.[1];
    if (!ts.findAncestor(node, (around) => ONLY_FILES.test(sourceOf(around) ?? "")))
      yield findingAt(
        node,
        "cache-key",
        `A CDN would give one caller's answer to the next. ${CACHE_MEND}`,
      );
  }
}
