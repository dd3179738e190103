// The audit log, events and webhooks are the whole tenant's, whatever scope they are written from.
import { fieldOf } from "./flow/fields";
import { hereIn, type Watcher } from "./flow/trace";
import { dataIn } from "./flow/values";
import type { Lists } from "./privilege-rules";
import type { Report } from "./report";
import { fileOf } from "./source-files";

const FIELDS: Record<string, string> = {
  "lib/features/audit/record.audit": "payload",
  "lib/events/event.emit": "data",
};

const SAYS_NOTHING = /(\bid|Ids?|At|length|role|status|kind|count|bytes|size)$/;

/** What happens to an account is the admins' business, so the files listed for accounts may record it. */
export function logRules(report: Report, { account }: Lists): Watcher {
  return {
    call(callee, [, event]) {
      const field = FIELDS[callee];
      if (!field || account.has(fileOf(hereIn(report.trace)))) return;
      const rows = dataIn(fieldOf(event, field), "rows");
      if (
        rows.some(
          ({ reach, path, isTenantWide }) =>
            reach === "user" && !isTenantWide && !SAYS_NOTHING.test(path),
        )
      )
        report.add(
          "private-in-log",
          "This was read for one user, and the tenant's admins and webhooks would get it. Record only its id.",
        );
    },
  };
}
