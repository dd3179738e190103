// Whether a table's live policies and grants are still those that its declaration gives.
import { REQUEST_ROLES, type RequestRole } from "@/lib/db/roles";
import { updatableColumns } from "../migrate/access-sql";
import { declaredPolicies, scopePolicies, type Policy } from "../migrate/declared-policies";
import type { NamedDeclaration } from "../migrate/declared-tables";
import type { LiveRelation } from "./read-catalogue";
import { word } from "./sql-words";
import type { Problem } from "./table-rules";

export function howToSync({ adopted }: NamedDeclaration): string {
  return adopted ? "Run `npm run db:adopt` again" : "Run `npm run db:generate` and migrate";
}

const mend = (declaration: NamedDeclaration): string =>
  `${howToSync(declaration)}, or undo what was changed by hand.`;

/** The roles through which the app could reach a relation. */
export function appRoles(login: string): string[] {
  return ["PUBLIC", login, ...Object.values(REQUEST_ROLES)];
}

/** PostgreSQL gives an expression back with its own case, brackets and casts. */
export function comparable(expression: string | null | undefined): string {
  return (expression ?? "").toLowerCase().replace(/::text|[\s()"]/g, "");
}

export function signature(policy: Policy): string {
  const { name, isPermissive, command, roles, using, check } = policy;
  const parts = [command.toUpperCase(), roles.toSorted(), comparable(using), comparable(check)];
  return JSON.stringify([name, isPermissive, ...parts]);
}

export function* policyProblems(
  table: LiveRelation,
  declaration: NamedDeclaration,
  declared: Policy[] = declaredPolicies(declaration),
): Generator<Problem> {
  const ofScope = scopePolicies(declaration).map(({ name }) => name);
  // PostgreSQL rewrites a condition, and whatever this kind says, it only narrows.
  const compared = (policy: Policy) =>
    signature(
      policy.isPermissive || ofScope.includes(policy.name)
        ? policy
        : { ...policy, using: null, check: null },
    );
  // One that is not declared at all either narrows, or is named by policy-widens.
  const live = table.policies.map(compared);
  for (const { name } of declared.filter((policy) => !live.includes(compared(policy)))) {
    yield {
      rule: "policy-differs",
      problem: `the policy "${name}" is not as declared. ${mend(declaration)}`,
      statement: new RegExp(
        String.raw`^(alter|drop) policy (if exists )?"?${word(name).source}`,
        "i",
      ),
    };
  }
}

/** Only the app's own roles are compared: a backup or reporting role is the team's business. */
export function* grantProblems(
  table: LiveRelation,
  declaration: NamedDeclaration,
  login: string,
  ofLogin: string[] = [],
): Generator<Problem> {
  const wanted = Object.entries(declaration.rights).flatMap(([role, rights]) =>
    [
      ...(["select", "insert", "delete"] as const)
        .filter((verb) => rights[verb])
        .map((verb) => verb.toUpperCase()),
      ...updatableColumns(declaration, rights).map((column) => `UPDATE(${column})`),
    ].map((privilege) => `${privilege} to ${REQUEST_ROLES[role as RequestRole]}`),
  );
  wanted.push(...ofLogin.map((privilege) => `${privilege} to ${login}`));
  const live = table.grants
    .filter(({ role }) => appRoles(login).includes(role))
    .map(({ role, privilege }) => `${privilege} to ${role}`);

  for (const grant of live.filter((grant) => !wanted.includes(grant))) {
    yield {
      rule: "grant-differs",
      problem: `grants ${grant}, which is not declared. ${mend(declaration)}`,
      statement: new RegExp(`^grant\\b[^]*${word(grant.replace(/.* to /, "")).source}`, "i"),
    };
  }
  for (const grant of wanted.filter((grant) => !live.includes(grant))) {
    yield {
      rule: "grant-differs",
      problem: `does not grant the declared ${grant}. ${mend(declaration)}`,
    };
  }
}
