// Who may take a wider role or go round the helpers, through any alias, re-export or wrapper.
import fs from "node:fs";
import ts from "typescript";
import { hereIn, type Watcher } from "./flow/trace";
import type { Report } from "./report";
import { entersScope } from "./scope-rules";
import { fileOf, type Project } from "./source-files";

export interface Lists {
  privileged: Set<string>;
  account: Set<string>;
}

/** The lists stand in the lint configuration, so that an editor shows a wrong import at once. */
export function readLists(project: Project): Lists {
  const config = project.at("eslint.config.mjs");
  const text = fs.existsSync(config) ? fs.readFileSync(config, "utf8") : "";
  const declarations = ts
    .createSourceFile(config, text, ts.ScriptTarget.Latest, true)
    .statements.filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations);
  function filesIn(name: string): Set<string> {
    const list = declarations.find((one) => one.name.getText() === name)?.initializer;
    const elements = list && ts.isArrayLiteralExpression(list) ? [...list.elements] : [];
    return new Set(project.find(elements.filter(ts.isStringLiteralLike).map(({ text }) => text)));
  }
  return { privileged: filesIn("PRIVILEGED_FILES"), account: filesIn("ACCOUNT_FILES") };
}

const WIDER_ROLE = /^lib\/(db\/privileged\.|binding\/current\.assertMayWiden$)/;
const PRIVILEGED =
  /^lib\/(db\/privileged\.|binding\/bind\.leaveBinding$|mail\/outbox\.readOutbox$)/;
const ACCOUNT = /^lib\/auth\/account-scope\./;

const PLUMBING =
  /^lib\/(db\/(connect\.|pool\.|queue-pool\.|transaction\.|client\.runInScope)|binding\/current\.(holder|slot)|http\/gate\.|cache\/(redis|memory)-store\.)/;
const DRIVER =
  /^(postgres|pg|better-sqlite3|sqlite3?|@(electric-sql|neondatabase|supabase|libsql)\/[\w-]+|@vercel\/postgres|drizzle-orm\/[\w/-]+(?=\.drizzle))(\.\w+)?$/;
const PLUMBERS =
  /^lib\/(db\/(citus|client|connect|login-check|pool|queue-pool|transaction|violations)|http\/(load|serve)|jobs\/(connections|locks|private-tables|queue-admin)|cache\/tenant-cache)\.ts$/;

const FOR_JOB = "Use defineTenantJob(), which runs once for each.";
const FOR_STRANGER =
  "Use defineShare() or incomingWebhookRoute(), or mail the answer to the address that it is about.";

export function privilegeRules(report: Report, { privileged, account }: Lists): Watcher {
  const { trace } = report;
  const isListed = (file: string) => privileged.has(file) || account.has(file);

  /** A listed file may export a helper, and a route or job may still not be meant to call it. */
  function checkEntry(): void {
    const { entry, calls, hasLeftBinding } = trace.context;
    const handOver = calls.findLast((call) => !isListed(fileOf(call))) ?? calls[0];
    if (hasLeftBinding) return;
    if (entry.kind === "tenant")
      report.add(
        "privileged-use",
        "A tenant's request is refused this wider role. Write the query with withTenantTx or readAsTenant.",
        handOver,
      );
    else if (["public", "job"].includes(entry.kind) && !isListed(fileOf(entry.at)))
      report.add(
        "privileged-use",
        `This reaches a role that sees every tenant. ${entry.kind === "job" ? FOR_JOB : FOR_STRANGER}`,
        entry.at,
      );
  }

  return {
    call(callee) {
      const [file, { entry, calls }] = [fileOf(hereIn(trace)), trace.context];
      if (PRIVILEGED.test(callee) && !privileged.has(file))
        report.add(
          "privileged-use",
          "This sees every tenant. Read the caller's own rows with readAsTenant. Only work for staff, or for signing in, belongs in PRIVILEGED_FILES.",
        );
      else if (ACCOUNT.test(callee) && !isListed(file))
        report.add(
          "privileged-use",
          "For staff this sees every tenant. Use withUserTx, or list the file in ACCOUNT_FILES.",
        );
      else if ((PLUMBING.test(callee) || DRIVER.test(callee)) && !PLUMBERS.test(file))
        report.add(
          "privileged-use",
          "This goes round the gate or the scope helpers. Use a route, and withTenantTx or readAsTenant.",
        );
      else if (WIDER_ROLE.test(callee) && !callee.endsWith("For")) checkEntry();

      if (!entersScope(callee)) return;
      if (["screen", "browser"].includes(entry.kind))
        report.add(
          "database-import",
          "This reaches the database without the gate. Reach data through a route, with serve() or load().",
          calls[0],
        );
      // A file that exports nothing is a script.
      else if (entry.kind === "module" && /^export /m.test(entry.at.getSourceFile().text))
        report.add(
          "shared-state",
          "This runs once, and every tenant gets its result. Read in the handler, or with tenantCache().",
          calls[0],
        );
    },
  };
}
