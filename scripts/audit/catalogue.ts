import type { Sql } from "postgres";
import { isDistributed } from "@/lib/db/citus";
import { waysAroundRls } from "@/lib/db/login-check";
import { REQUEST_ROLES } from "@/lib/db/roles";
import { flattenedPolicies } from "../citus/policies";
import { ROUTING_PRIVILEGES, routingPolicy } from "../citus/routing";
import { declaredPolicies } from "../migrate/declared-policies";
import type { NamedDeclaration } from "../migrate/declared-tables";
import { adoptedTableProblems, snapshotProblems } from "./adopted-rules";
import { grantProblems, howToSync, policyProblems } from "./drift-rules";
import type { Finding } from "./finding";
import { placer, type Clues, type Source } from "./places";
import { productSchemas, readRelations, type LiveRelation } from "./read-catalogue";
import { auditReferences } from "./references";
import { auditRoles } from "./role-rules";
import { auditStoredSql } from "./routine-rules";
import { keyProblems, scopeProblems, viewProblems, type Problem } from "./table-rules";
import { policyWidenings, rightsWidenings } from "./widening-rules";

export interface Expectations {
  declarations: NamedDeclaration[];
  /** The text of all migrations. */
  history: string;
  /** The login in DATABASE_URL. */
  login: string;
  /** The table files and migrations in which findings are placed. By default, the project's. */
  sources?: Source[];
}

async function auditRelations(sql: Sql, expected: Expectations): Promise<(Finding & Clues)[]> {
  const { declarations, history, login } = expected;
  const relations = await readRelations(sql);
  const declarationOf = (name: string) =>
    declarations.find((declaration) => declaration.name === name);
  const live = new Set(relations.map(({ name }) => declarationOf(name)));
  // The migrations do not make an adopted schema, so a database may well lack the whole of one.
  const adoptedSchemas = new Set([...live].map((declaration) => declaration?.adopted?.schema));

  const isOnNodes = await isDistributed(sql);

  function* driftOf(table: LiveRelation, declaration: NamedDeclaration): Generator<Problem> {
    const policies = isOnNodes
      ? [...flattenedPolicies(declaration), routingPolicy(login)]
      : declaredPolicies(declaration);
    yield* policyProblems(table, declaration, policies);
    // Citus copies a restrictive policy to a shard as a permissive one.
    const live = table.policies.map((one) => (isOnNodes ? { ...one, isPermissive: true } : one));
    yield* policyWidenings(live, declaration, policies);
    yield* grantProblems(table, declaration, login, isOnNodes ? ROUTING_PRIVILEGES : []);
  }

  function problemsOf(relation: LiveRelation): Problem[] {
    if (relation.kind === "materialised view" && adoptedSchemas.has(relation.schema)) {
      return [...snapshotProblems(relation, login)];
    }
    if (relation.kind !== "table") return [...viewProblems(relation)];
    const whole = declarationOf(relation.partitionOf ?? relation.name);
    if (whole?.adopted) return [...adoptedTableProblems(relation, whole, relations, login)];
    const declaration = declarationOf(relation.name);
    return [
      ...scopeProblems(relation, declaration, history),
      ...keyProblems(relation, relations),
      ...rightsWidenings(relation, declaration),
      ...(declaration
        ? driftOf(relation, declaration)
        : policyWidenings(relation.policies, undefined, [])),
    ];
  }

  const findings = relations.flatMap((relation) =>
    problemsOf(relation).map((problem) => ({ ...problem, subject: relation.name })),
  );
  const missing = declarations
    .filter((declaration) => !live.has(declaration))
    .filter(({ adopted }) => !adopted || adoptedSchemas.has(adopted.schema))
    .flatMap((declaration) =>
      [
        {
          rule: "not-migrated",
          problem: `is declared, but not in the database. ${howToSync(declaration)}.`,
        },
        ...policyWidenings([], declaration, []),
        ...rightsWidenings(undefined, declaration),
      ].map((problem) => ({ ...problem, subject: declaration.name })),
    );
  const stored = await auditStoredSql(sql, relations, (schema) => adoptedSchemas.has(schema));
  return [...findings, ...missing, ...stored];
}

async function auditDefinerFunctions(sql: Sql): Promise<Finding[]> {
  const functions = await sql<{ name: string }[]>`
    select p.oid::regprocedure::text as name from pg_proc p
    where prosecdef and pronamespace in (${productSchemas(sql)})
      and not exists (select from unnest(proconfig) setting where setting like 'search_path=%')
      and not exists (select from pg_depend where objid = p.oid and deptype = 'e')`;
  return functions.map(({ name }) => ({
    rule: "definer-search-path",
    subject: name,
    problem:
      "runs as its owner with the caller's search_path. Drop SECURITY DEFINER, since row-level security binds the owner too, or add SET search_path = pg_catalog, pg_temp.",
  }));
}

/** The app's login, other holders of its roles, and any login that reads tenants' rows unbound. */
async function auditLogins(sql: Sql, login: string): Promise<(Finding & Clues)[]> {
  const logins = await sql<{ name: string }[]>`
    select rolname as name from pg_roles r
    where rolname = ${login} or rolcanlogin and not rolsuper
      and r.oid <> (select nspowner from pg_namespace where nspname = 'bulkhead')
      and (
        exists (select from pg_auth_members where member = r.oid and not admin_option
          and pg_get_userbyid(roleid) = any(${Object.values(REQUEST_ROLES)}::name[]))
        or rolbypassrls and exists (select from pg_class c
          where relrowsecurity and relnamespace in (${productSchemas(sql)})
            and has_any_column_privilege(r.oid, c.oid, 'select')))`;
  const findings = [];
  for (const { name } of logins) {
    for (const way of await waysAroundRls(sql, name)) {
      findings.push({
        rule: "login-bypasses-rls",
        subject: name,
        problem: `${way}. Take that away with ALTER ROLE or REVOKE.`,
        statement: /^(alter (role|user)\b|grant\s+\S+\s+to\b)/i,
      });
    }
  }
  return findings;
}

/** Holds a live database to the isolation rules. It needs no right but to read the catalogue. */
export async function auditCatalogue(sql: Sql, expected: Expectations): Promise<Finding[]> {
  const { declarations, login, sources } = expected;
  const findings = [
    ...(await auditRelations(sql, expected)),
    ...(await auditDefinerFunctions(sql)),
    ...(await auditLogins(sql, login)),
    ...(await auditRoles(sql, login)),
  ];
  return [
    ...findings.map(placer(declarations, sources)),
    ...auditReferences(declarations, sources),
  ];
}
