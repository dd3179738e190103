// Policies and rights that show more than a table's scope says.
import { isDeepStrictEqual } from "node:util";
import { CREDENTIAL_RIGHTS, CUSTODY } from "@/lib/db/declarations";
import { REQUEST_ROLES } from "@/lib/db/roles";
import { declaredPolicies, scopePolicies, type Policy } from "../migrate/declared-policies";
import type { NamedDeclaration } from "../migrate/declared-tables";
import { signature } from "./drift-rules";
import type { LiveRelation } from "./read-catalogue";
import type { Problem } from "./table-rules";

function beyond(policies: Policy[], allowed: Policy[]): string[] {
  const signatures = allowed.map(signature);
  return policies
    .filter((policy) => policy.isPermissive && !signatures.includes(signature(policy)))
    .map(({ name }) => name);
}

/** `expected` is the declaration's policies in the form that they have in this database. */
export function* policyWidenings(
  live: Policy[],
  declaration: NamedDeclaration | undefined,
  expected: Policy[],
): Generator<Problem> {
  const declared = declaration
    ? beyond(declaredPolicies(declaration), scopePolicies(declaration))
    : [];
  const mend = declaration
    ? 'Remove it, or write as: "restrictive" if it is to narrow. Rows for every tenant belong in a tenantPlusGlobalTable or a systemTable.'
    : "Remove it, and declare the table with systemTable or tenantTable, which write its policies.";
  for (const name of new Set([...declared, ...beyond(live, expected)])) {
    yield {
      rule: "policy-widens",
      problem: `the policy "${name}" is not one of its scope's, and permissive policies add up. ${mend}`,
      part: name,
    };
  }
}

/** What the roles that work for one tenant may do, as declared, or for a hand-made table as granted. */
function verbsOfTenants(table: LiveRelation | undefined, declaration?: NamedDeclaration): string[] {
  if (declaration) {
    const { tenant, custodian } = declaration.rights;
    return [tenant, custodian].flatMap((rights = {}) =>
      Object.entries(rights).flatMap(([verb, isGiven]) => (isGiven ? verb : [])),
    );
  }
  const roles = ["PUBLIC", REQUEST_ROLES.tenant, REQUEST_ROLES.custodian];
  return (table?.grants ?? [])
    .filter(({ role }) => roles.includes(role))
    .map(({ privilege }) => privilege.replace(/\(.*/, "").toLowerCase());
}

export function* rightsWidenings(
  table: LiveRelation | undefined,
  declaration: NamedDeclaration | undefined,
): Generator<Problem> {
  const isShared = declaration ? !declaration.tenantColumn : table?.tenantColumns.length === 0;
  const may = (verb: string) => verbsOfTenants(table, declaration).includes(verb);
  // A tenant may read what staff write, or add what only staff read.
  if (
    isShared &&
    ((may("select") && may("insert")) || ["update", "delete", "truncate"].some(may))
  ) {
    yield {
      rule: "shared-table-writable",
      problem:
        "has no tenant, and one tenant can read or change what another has written. Declare it with tenantTable, or let tenants only read it.",
    };
  }

  if (!declaration?.rights.signIn) return;
  const { scope, rights } = declaration;
  const isCredential =
    scope === "user" && isDeepStrictEqual(rights, { ...CREDENTIAL_RIGHTS, ...CUSTODY });
  if (["tenant", "tenant-plus-global", "system-wide"].includes(scope) || isCredential) return;
  yield {
    rule: "rights-widen",
    problem: `gives rights to signIn, which neither the tenant nor the ${scope} scope binds. Remove them. A userTable of credentials takes CREDENTIAL_RIGHTS.`,
  };
}
