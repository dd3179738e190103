// Other services. One key opens all tenants' data there, and nothing like row-level security stands behind it.
import ts from "typescript";
import { fieldOf } from "./flow/fields";
import { namesTenant } from "./flow/keys";
import { hereIn, type Context, type Watcher } from "./flow/trace";
import { dataIn, isData, isText, leavesOf, textsIn, union, type Value } from "./flow/values";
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

const MEND = "Filter by caller.tenantId, or take the id from a row in the caller's scope.";

export function outsideRules(
  report: Report,
  isListed: (file: string) => boolean,
): Watcher & { finish(): void } {
  const { trace } = report;
  const name = (problem: string, at?: ts.Node) => report.add("outside-service", problem, at);
  const holdsTenantsData = new Set<string>();
  const unlimitedReads: { service: string; context: Context; isForRecord: boolean }[] = [];

  function checkAddress(url: Value, service: string | undefined, hasSecret: boolean): void {
    const [words, [chosen]] = [wordsIn(url), dataIn(url, "input")];
    if (hasSecret && words.some((word) => OWN_ORIGIN.test(word)) && /\/api\/v/.test(words.join()))
      name(
        "This reads as a token's owner, whoever asks. Call the operation with the caller, or use defineShare().",
      );
    else if (chosen && !service && !words.some((word) => word.startsWith("/")))
      name(
        "The request chooses this host, which may be one of your own. Use post() from lib/features/webhooks/post, which guards the address.",
        report.handOver(chosen),
      );
  }

  /** Two tenants that choose the same thread, index or key would share it. */
  function checkPlace(place: Value): void {
    const [chosen] = dataIn(place, "input");
    if (!chosen || namesTenant(leavesOf(place)) || dataIn(place, "rows").length > 0) return;
    name(
      "The request alone names where this goes. Put caller.tenantId in that name, or take it from a row.",
      report.handOver(chosen),
    );
  }

  return {
    call(callee, args, _, { receiver = [] }) {
      const { context } = trace;
      const isHttp = HTTP_CLIENT.test(callee);
      if (!isHttp && (callee.startsWith("lib/") || dataIn(receiver, "setting").length === 0))
        return;
      const [url = [], given] = [args[0], leavesOf(union(args))];
      const service = serviceOf(callee, url);
      const hasSecret = wordsIn(union([given, receiver])).some((word) => SECRET.test(word));
      const isForUsers = !["browser", "staff"].includes(context.entry.kind);
      if (isHttp && isForUsers) checkAddress(url, service, hasSecret);
      if (!service) return;

      const isRead = isHttp ? isHttpRead(callee, args) : READS.test(callee);
      const isLimited = namesTenant(given) || dataIn(given, "rows", "credential").length > 0;
      if (isLimited && !isRead) holdsTenantsData.add(service);
      if (isLimited && !isRead && isForUsers) checkPlace(isHttp ? url : url.filter(isData));
      if (!isRead || !isForUsers || context.calls.map(fileOf).some(isListed)) return;
      if (isLimited) {
        if (!namesTenant(given) && hasOptionalFilter(hereIn(trace)))
          name(
            "Where this filter is undefined, the service lists every tenant's data. Return early without it.",
          );
      } else if (
        !["module", "unreached"].includes(context.entry.kind) &&
        !CATALOGUE.test([callee, ...wordsIn(url)].join())
      ) {
        const isForRecord =
          hasSecret && dataIn(given, "input").some(({ path }) => NAMES_RECORD.test(path));
        unlimitedReads.push({ service, context, isForRecord });
      }
    },

    finish() {
      for (const { service, context, isForRecord } of unlimitedReads) {
        trace.context = context;
        if (holdsTenantsData.has(service))
          name(
            `Tenants' data goes to this service, and this read is not limited to one tenant. ${MEND}`,
          );
        else if (isForRecord)
          name(`The request chooses a record that your key opens. If it is a tenant's: ${MEND}`);
      }
    },
  };
}
