// The rules for what `db:adopt` has taken over. They allow what the old application needs, and no more.
import { OLD_APPLICATION_POLICY, oldApplicationFilter } from "../adopt/old-application";
import { declaredPolicies } from "../migrate/declared-policies";
import type { NamedDeclaration } from "../migrate/declared-tables";
import { appRoles, comparable, grantProblems, policyProblems } from "./drift-rules";
import type { LiveRelation } from "./read-catalogue";
import { keyProblems, type Problem } from "./table-rules";
import { policyWidenings } from "./widening-rules";

/** Its roles and its tenant differ from one database to the next, so only its form is held to. */
function isOldApplications(policy: LiveRelation["policies"][number], login: string): boolean {
  const { name, roles, using, check } = policy;
  const tenantId = /'([\da-f-]{36})'/.exec(using ?? "")?.[1] ?? "";
  return (
    name === OLD_APPLICATION_POLICY &&
    check === null &&
    comparable(using) === comparable(oldApplicationFilter(tenantId)) &&
    !roles.some((role) => role === "public" || appRoles(login).includes(role))
  );
}

export function* adoptedTableProblems(
  table: LiveRelation,
  declaration: NamedDeclaration,
  all: LiveRelation[],
  login: string,
): Generator<Problem> {
  // The app reaches a partition only through its table.
  yield* grantProblems(
    table,
    table.partitionOf ? { ...declaration, rights: {} } : declaration,
    login,
  );

  const kept = declaration.adopted?.keptKeys ?? [];
  const indexes = table.indexes.filter(({ rootName }) => !kept.includes(rootName));
  // Its triggers are part of the old application.
  yield* keyProblems({ ...table, indexes, triggers: [] }, all);

  if (declaration.scope === "system-wide") {
    if (table.tenantColumns.length === 0) return;
    yield { rule: "no-scope", problem: "is declared as shared, yet has tenant_id." };
  } else if (!table.hasForcedRls) {
    yield {
      rule: "no-forced-rls",
      problem:
        "is adopted, but has no forced row-level security. Run `npm run db:adopt` if it is new here.",
    };
  } else {
    const policies = table.policies.filter((policy) => !isOldApplications(policy, login));
    yield* policyProblems({ ...table, policies }, declaration);
    yield* policyWidenings(policies, declaration, declaredPolicies(declaration));
  }
}

/** A materialised view may stay for the old application, if it is filled with that one's rows alone. */
export function* snapshotProblems(view: LiveRelation, login: string): Generator<Problem> {
  const rule = "view-skips-rls";
  if (view.grants.some(({ role }) => appRoles(login).includes(role))) {
    yield { rule, problem: "is a materialised view, which has no RLS, and the app may read it." };
  }
  if (view.isOwnerUnbound) {
    yield { rule, problem: "is a materialised view whose owner would fill it from every tenant." };
  }
}
