// SQL that is built from text, or that goes round the scope.
import { changesScope } from "@/lib/db/scope-change";
import { fieldOf } from "./flow/fields";
import { namesTenant } from "./flow/keys";
import type { Watcher } from "./flow/trace";
import { dataIn, isData, isText, leavesOf, textsIn, type Origin, type Value } from "./flow/values";
import type { Report } from "./report";

const DRIZZLE = String.raw`^drizzle-orm[\w/-]*\.`;
const RAW = new RegExp(`${DRIZZLE}(sql\\.raw|StringChunk)$|^lib/db/client\\.sendWithNext$`);
const IDENTIFIER = new RegExp(`${DRIZZLE}(sql\\.identifier|name|Name)$`);
const TEMPLATE = new RegExp(`${DRIZZLE}sql$`);

/** Each is outside row-level security, and stays for the next tenant who gets the connection. */
const OUTLASTS = [
  /\bcreate\s+(\w+\s+)?temp(orary)?\s+(?![^;]*\bon\s+commit\s+drop)|\binto\s+temp(orary)?\s/i,
  /\bwith\s+hold\b|^\s*prepare\s/i,
  /\bset_config\s*\([^;]*,\s*false\s*\)|^\s*set\s+(session\s+)?\w+\.\w+\s*(=|to\b)/i,
  /\blo_(from_bytea|creat|create|import|get|put|open)\s*\(/i,
];
const NOTIFIES = /\bpg_notify\s*\(|^\s*notify\s/i;
const VARIABLE: Origin[] = ["caller", "credential", "membership", "rows", "listener", "unknown"];
const MEND =
  "Put a value in sql`…${value}`, and choose a column or an order with columnFrom() or sortBy() from lib/db/choices.";

export function sqlRules(report: Report): Watcher {
  function checkText(text: Value | undefined): void {
    for (const constant of textsIn(text)) {
      if (changesScope(constant))
        report.add(
          "raw-sql",
          "This sets the role or the scope by hand. Use a helper, such as withUserTx.",
        );
      else if (OUTLASTS.some((way) => way.test(constant)))
        report.add(
          "shared-state",
          "This outlives the transaction, outside row-level security. Keep it in a tenantTable or the file store, or use WITH, SET LOCAL or ON COMMIT DROP.",
        );
    }
  }

  function checkParts(text: Value | undefined, others: Origin[]): void {
    const [chosen] = dataIn(text, "input", "payload").filter(({ isChecked }) => !isChecked);
    if (chosen)
      report.add(
        "raw-sql",
        `The request writes part of this SQL. ${MEND}`,
        report.handOver(chosen),
      );
    else if (dataIn(text, ...others).length > 0)
      report.add("raw-sql", `This SQL is no constant. ${MEND}`);
  }

  return {
    call(callee, [first = [], ...values]) {
      const raw = RAW.test(callee)
        ? first
        : callee === "lib/db/client.runStatement"
          ? fieldOf(first, "text")
          : // Drizzle takes a bare string as SQL.
            callee === "tx.execute" &&
            first.filter(
              (atom) =>
                isText(atom) || (isData(atom) && !["unknown", "handle"].includes(atom.origin)),
            );
      if (raw) checkParts(raw, VARIABLE);
      if (raw || TEMPLATE.test(callee)) checkText(raw || first);
      const isNotice = TEMPLATE.test(callee) && textsIn(first).some((text) => NOTIFIES.test(text));
      if (isNotice && !namesTenant(leavesOf(values[0] ?? [])))
        report.add(
          "shared-state",
          "Every listener gets this. Put the tenant in the channel's name, or use emit().",
        );
      if (IDENTIFIER.test(callee)) checkParts(first, []);
    },
  };
}
