// Where a scope, an object's path or a cache key got its tenant, user and workspaces from.
import { fieldOf } from "./flow/fields";
import { hereIn, type Watcher } from "./flow/trace";
import { dataIn, isData, isText, leavesOf, type Atom, type Data, type Value } from "./flow/values";
import type { Report } from "./report";
import { fileOf } from "./source-files";

const SCOPE_HELPER = /^lib\/(db|auth\/account-scope)\.(with\w+Tx|read(As|In)\w+)$/;
const TAKES_SCOPE = /^lib\/(binding\/bind\.withBinding|db\/privileged\.(withStaffTx|readAsStaff))$/;
const TAKES_TENANT =
  /^lib\/(db\/privileged\.with(CustodianTx|SystemTxFor)|storage\/(store\.prefixOf|.*\.removeTenant)|events\/event\.emit)$/;
export const TAKES_OBJECT = /^lib\/storage\/((disk|s3)-store\.|store\.pathOf$)/;

const FROM_CALLER = "Pass on the caller, which the gate has checked, and spread no input over it.";
const FROM_CREDENTIAL =
  "A public route gets its tenant from a credential: use defineShare() or incomingWebhookRoute().";
const FROM_JOB = "Use the tenantId that `run` is given, and queue the job in that tenant's scope.";

const describe = ({ origin, path }: Data): string =>
  `${origin === "input" ? "the request" : "the job's payload"}${path && ` (${path.slice(1)})`}`;

export function scopeRules(report: Report, isListed: (file: string) => boolean): Watcher {
  const { trace } = report;
  const name = (what: string, data: Data, mend: string) =>
    report.add(
      "scope-from-input",
      `${what} comes from ${describe(data)}. ${mend}`,
      report.handOver(data),
    );

  function checkTenant(id: Value | undefined = []): void {
    const { entry, calls } = trace.context;
    if (entry.kind === "staff") return;
    const [chosen] = [...dataIn(id, "payload"), ...dataIn(id, "input")];
    const mend =
      chosen?.origin === "payload"
        ? FROM_JOB
        : entry.kind === "public"
          ? FROM_CREDENTIAL
          : FROM_CALLER;
    if (chosen) return name("This tenant", chosen, mend);
    const isFixed = (part: Atom) => isText(part) || part.origin === "setting";
    if (entry.kind === "public" && id.length > 0 && leavesOf(id).every(isFixed)) {
      const problem = `This opens a fixed tenant to anyone. ${FROM_CREDENTIAL}`;
      report.add("scope-from-input", problem, calls[0]);
    }
  }

  function checkScope(scope: Value | undefined): void {
    const { entry, calls, hasLeftBinding } = trace.context;
    const field = (key: string) => fieldOf(scope, key, hereIn(trace));
    checkTenant(field("tenantId"));
    // Staff pick a user by design, in the files that are listed for it.
    if ((entry.kind === "staff" || hasLeftBinding) && calls.map(fileOf).some(isListed)) return;
    const [user] = dataIn(field("userId"), "input");
    if (user)
      name("This user", user, `${FROM_CALLER} Rows that colleagues share belong in a tenantTable.`);
  }

  function checkWorkspaces(ids: Value): void {
    const mend = "Get the scope from enterWorkspace(), enterProject() or membershipOf().";
    const unchecked = leavesOf(ids)
      .filter(isData)
      .filter(({ isChecked }) => !isChecked);
    const [chosen] = dataIn(unchecked, "input");
    if (chosen) return name("This workspace", chosen, mend);
    const isForOneUser = ["tenant", "account"].includes(trace.context.entry.kind);
    if (isForOneUser && dataIn(unchecked, "rows").some(({ reach }) => reach !== "user"))
      report.add("scope-from-input", `Nothing shows that the caller is in this workspace. ${mend}`);
  }

  return {
    call(callee, [first, second]) {
      if (SCOPE_HELPER.test(callee)) {
        const narrower = /Workspace/.test(callee)
          ? "workspaceIds"
          : /Project/.test(callee) && "workspaceId";
        if (/Tenant/.test(callee)) checkTenant(fieldOf(first, "tenantId", hereIn(trace)));
        else checkScope(first);
        if (narrower) checkWorkspaces(fieldOf(first, narrower, hereIn(trace)));
      } else if (TAKES_SCOPE.test(callee)) checkScope(first);
      else if (TAKES_TENANT.test(callee)) checkTenant(first);
      else if (TAKES_OBJECT.test(callee)) checkTenant(fieldOf(first, "tenantId", hereIn(trace)));
      else if (callee === "lib/cache/key.cacheKey") checkTenant(second);
      else if (/^lib\/features\/(workspaces|audit)\/\w+\.\w+$/.test(callee))
        checkTenant(fieldOf(first, "tenantId", hereIn(trace)));
      // A seal makes a credential of whatever it is given.
      else if (callee === "lib/secrets.encrypt" || callee === "jose.SignJWT")
        checkTenant(
          dataIn(second ?? first, "input").filter(({ path }) => /tenant_?id$/i.test(path)),
        );
    },
  };
}

export const entersScope = (callee: string): boolean =>
  SCOPE_HELPER.test(callee) ||
  TAKES_OBJECT.test(callee) ||
  /^lib\/db\/(privileged|pool)\./.test(callee);
