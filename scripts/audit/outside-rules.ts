// Other services. One key opens all tenants' data there, and nothing like row-level security stands behind it.
import ts from "typescript";
import { fieldOf } from "./flow/fields";
import { namesTenant } from "./flow/keys";
import { hereIn, type Context, type Watcher } from "./flow/trace";
import { dataIn, isText, leavesOf, textsIn, union, type Value } from "./flow/values";
import type { Report } from "./report";
import { fileOf } from "./source-files";

const HTTP_CLIENT = /^((node-|undici\.)?fetch|(axios|ky|got)(\.(get|post|put|patch|delete))?)$/;
const READS = /\.(list|search|multiSearch|get|retrieve|find|query|fetch|read|download|scan)\w*$/;
const SECRET = /KEY|SECRET|TOKEN|PASSWORD|CREDENTIALS/;
/** What is the same for everyone. */
const CATALOGUE = /\b(prices|products|plans|coupons|taxRates|models)\b/;
const NAMES_RECORD = /(\bid|Id|[eE]mail|customer|account)$/;
const OWN_ORIGIN = /localhost|127\.0\.0\.1|\.(AUTH_URL|VERCEL_\w*URL|\w*(APP|SITE)_URL|PORT)$/;

const wordsIn = (value: Value): string[] => [
  ...textsIn(value),
  ...dataIn(value, "setting").map(({ path }) => path),
];

/** A host, the setting that holds one, or a package. */
function serviceOf(callee: string, url: Value): string | undefined {
  if (!HTTP_CLIENT.test(callee)) return callee.split(/[.(]/)[0];
  const host = textsIn(url).find((text) => /^https?:\/\/./.test(text));
  return host?.split("/")[2] ?? dataIn(url, "setting")[0]?.path;
}

function isHttpRead(callee: string, [url = [], options]: Value[]): boolean {
  const method = fieldOf(options, "method").find(isText) ?? callee.split(".")[1] ?? "get";
  return /^(get|fetch)$/i.test(method) || textsIn(url).some((part) => /search|query/.test(part));
}

/** As in `list({ customer: account?.customerId })`. */
function hasOptionalFilter(call: ts.Node): boolean {
  const options = ts.isCallExpression(call)
    ? call.arguments.filter(ts.isObjectLiteralExpression)
    : [];
  return options
    .flatMap(({ properties }) => properties.filter(ts.isPropertyAssignment))
    .filter(({ name }) => NAMES_RECORD.test(name.getText()) || /filter|where/.test(name.getText()))
    .some(
      ({ initializer }) =>
        ts.isOptionalChain(initializer) || /\bundefined$/.test(initializer.getText()),
    );
}

export function outsideRules(
  report: Report,
  isListed: (file: string) => boolean,
): Watcher & { finish(): void } {
  const { trace } = report;
  const holdsTenantsData = new Set<string>();
  const asked: { service: string; context: Context; isForRecord: boolean }[] = [];

  return {
    call(callee, args, _, { receiver = [] }) {
      const isHttp = HTTP_CLIENT.test(callee);
      const isClient = !callee.startsWith("lib/") && dataIn(receiver, "setting").length > 0;
      const service = (isHttp || isClient) && serviceOf(callee, args[0] ?? []);
      const [address] = isHttp && !service ? dataIn(args[0], "input") : [];
      if (
        address &&
        !["browser", "staff"].includes(trace.context.entry.kind) &&
        !textsIn(args[0]).some((part) => part.startsWith("/"))
      ) {
        const mend = "Fix the host, or send it through the address guard, as webhooks do.";
        report.add(
          "outside-service",
          `The request chooses this host, which may be one of your own. ${mend}`,
          report.handOver(address),
        );
      }
      if (!service) return;
      const [given, url] = [leavesOf(union(args)), wordsIn(args[0] ?? [])];
      const hasSecret = wordsIn(union([given, receiver])).some((word) => SECRET.test(word));
      const { entry, calls } = trace.context;

      const isOwnApi = url.some((part) => OWN_ORIGIN.test(part)) && /\/api\/v/.test(url.join());
      if (isHttp && isOwnApi && hasSecret) {
        const mend = "Call the operation with the caller, or use defineShare().";
        report.add("outside-service", `This reads as a token's owner, whoever asks. ${mend}`);
      } else if (namesTenant(given) || dataIn(given, "rows", "credential").length > 0) {
        holdsTenantsData.add(service);
        if (READS.test(callee) && !namesTenant(given) && hasOptionalFilter(hereIn(trace)))
          report.add(
            "outside-service",
            "Where this filter is undefined, the service lists every tenant's data. Return early without it.",
          );
      } else if (
        ["tenant", "account", "public", "screen"].includes(entry.kind) &&
        (isHttp ? isHttpRead(callee, args) : READS.test(callee)) &&
        !CATALOGUE.test(`${callee} ${url.join()}`) &&
        !calls.map(fileOf).some(isListed) &&
        !ts.isExpressionStatement(hereIn(trace).parent)
      ) {
        const names = dataIn(given, "input").some(({ path }) => NAMES_RECORD.test(path));
        asked.push({ service, context: trace.context, isForRecord: hasSecret && names });
      }
    },

    finish() {
      for (const { service, context, isForRecord } of asked) {
        if (!isForRecord && !holdsTenantsData.has(service)) continue;
        trace.context = context;
        report.add(
          "outside-service",
          "This service has every tenant's data, and the request is not limited to one. Filter by caller.tenantId, or take the id from a row in the caller's scope.",
        );
      }
    },
  };
}
