// Where the scope shows more than the one who asks may see, so that the choice of a row matters:
// stored objects, which are the whole tenant's, and any row on a public route.
import { fieldOf } from "./flow/fields";
import { hereIn, type Entry, type Watcher } from "./flow/trace";
import { dataIn, isThing, type Value } from "./flow/values";
import type { Report } from "./report";
import { TAKES_OBJECT } from "./scope-rules";
import { fileOf } from "./source-files";

const PICKS_ROW = /^(lib\/db\/rows\.(getRow|rowKey)|drizzle-orm\.(eq|inArray))$/;
const LISTS_ROWS = /^(lib\/db\/rows\.listRows|tx\.from)$/;
const FROM_OWNER = "Read the row that owns it in the caller's scope, and take the key from that.";

const isOfStoredObjects = (value: Value = []): boolean =>
  value.some(
    (one) => isThing(one) && /^lib\/storage\/table\.storedObjects(\.id)?$/.test(one.name ?? ""),
  );

export function rowRules(report: Report, isListed: (file: string) => boolean): Watcher {
  const { trace } = report;
  let listsObjects: Entry | undefined;

  function checkObjectId(id: Value | undefined): void {
    const [chosen] = dataIn(id, "input").filter(({ isChecked }) => !isChecked);
    if (chosen)
      report.add(
        "scope-from-input",
        `The request chooses this object. ${FROM_OWNER}`,
        report.handOver(chosen),
      );
  }

  /** An incoming webhook's key is for the whole tenant. */
  function checkPublicRow(id: Value | undefined): void {
    const { reach, calls, entry } = trace.context;
    const files = [entry.at, ...calls].map(fileOf);
    if (
      !reach ||
      files.some((file) => isListed(file) || file.endsWith("/incoming-webhook-route.ts"))
    )
      return;
    const chosen = dataIn(id, "input").find(({ path }) => /(\.id|Ids?)$/.test(path));
    const problem =
      "With a credential for one row, a stranger could name any other. Take the id from the credential, or use defineShare().";
    if (chosen) report.add("scope-from-input", problem, report.handOver(chosen));
  }

  return {
    call(callee, [first, second]) {
      const { entry } = trace.context;
      if (entry.kind === "staff") return;
      if (LISTS_ROWS.test(callee) && isOfStoredObjects(first)) listsObjects = entry;
      else if (PICKS_ROW.test(callee) && isOfStoredObjects(first)) {
        listsObjects = undefined;
        checkObjectId(second);
      } else if (PICKS_ROW.test(callee) && entry.kind === "public") checkPublicRow(second);
      else if (TAKES_OBJECT.test(callee)) {
        checkObjectId(["id", "folder"].flatMap((part) => fieldOf(first, part, hereIn(trace))));
        const givesBytes = /\.(signDownload|read|openObject)$/.test(callee);
        if (
          givesBytes &&
          listsObjects === entry &&
          entry.kind === "tenant" &&
          !trace.context.hasLeftBinding
        )
          report.add(
            "scope-from-input",
            `This object may be anyone's in the tenant. ${FROM_OWNER}`,
          );
      }
    },
  };
}
