// Files on the server's own disk, which every tenant's request can reach.
import { namesTenant } from "./flow/keys";
import type { Watcher } from "./flow/trace";
import { dataIn, leavesOf, textsIn, union, type Data } from "./flow/values";
import type { Report } from "./report";
import { keyProblem, privateDataIn } from "./state-rules";

const FS = String.raw`^(graceful-)?fs(-extra|\/promises|\.promises)?\.`;
const WRITES = new RegExp(
  `${FS}(writeFile|appendFile|output\\w+|writeJson|createWriteStream|open|copyFile|cp|rename)(Sync)?$`,
);
const READS = new RegExp(`${FS}(read\\w*|createReadStream|open(AsBlob)?|copyFile|cp)(Sync)?$`);

/** Programs, and libraries that take a path to write to. */
const OTHER_WRITERS =
  /^(child_process|execa)\b|\.(writeFile(Sync)?|toFile|writeZip|pdf|screenshot)$/;
const DATA_FILE = /\/tmp\b|\.(csv|docx|gz|html|jpe?g|json|pdf|png|txt|webp|xlsx|zip)\b/;

export function diskRules(report: Report): Watcher {
  const mend =
    "Use withTempFile() from lib/storage/temp-file, or to keep it, a table or the file store.";
  return {
    call(callee, [first = [], second = []]) {
      if (OTHER_WRITERS.test(callee) && !WRITES.test(callee)) {
        const parts = leavesOf(union([first, second]));
        const isOwn = dataIn(parts, "private").length > 0 || namesTenant(parts);
        if (!isOwn && textsIn(parts).some((part) => DATA_FILE.test(part)))
          report.add("shared-file", `Every tenant's request uses this same file. ${mend}`);
        return;
      }
      const isOpenedToRead =
        /\.open/.test(callee) && !textsIn(second).some((flags) => /[wa+]/.test(flags));
      const [reads, writes] = [READS.test(callee), WRITES.test(callee) && !isOpenedToRead];
      const path = leavesOf(writes && /\.(copyFile|cp|rename)/.test(callee) ? second : first);
      const [chosen] =
        reads || writes
          ? dataIn(union([first, path]), "input", "payload").filter(({ isChecked }) => !isChecked)
          : [];
      const isPublic = textsIn(path).some((part) => /\bpublic\b/.test(part));
      const climbsOut = textsIn(path).some((part) => part.includes(".."));
      const isPrivate = dataIn(path, "private").length > 0 && !isPublic && !climbsOut;
      if (chosen && !(isPrivate && writes))
        return report.add(
          "shared-file",
          `The request chooses this file. Check its name against a fixed list. ${mend}`,
          report.handOver(chosen),
        );
      if (!writes || isPrivate) return;
      // What goes into a stream or a copy is not known here.
      const data: Data[] =
        /File(Sync)?$|Json/.test(callee) && !/copy/.test(callee)
          ? privateDataIn(second)
          : [{ origin: "rows", path: "", reach: "tenant" }];
      const problem = keyProblem(isPublic ? [] : path, data);
      if (problem) report.add("shared-file", `This writes a request's data ${problem}. ${mend}`);
    },
  };
}
