import { sql, type SQL } from "drizzle-orm";
import { pgPolicy, type PgPolicy } from "drizzle-orm/pg-core";
import type { Declaration, ScopeName } from "./declarations";
import { MAINTENANCE_ROLE, REQUEST_ROLES } from "./roles";
import { SCOPE_SETTINGS } from "./scope";

/** After a transaction a setting reads as '', which without NULLIF fails the next cast to uuid. */
export function currentSetting(name: keyof typeof SCOPE_SETTINGS): SQL {
  const type = name === "workspaceIds" ? "uuid[]" : "uuid";
  return sql.raw(`nullif(current_setting('${SCOPE_SETTINGS[name]}', true), '')::${type}`);
}

const inWorkspace = sql`workspace_id = any (${currentSetting("workspaceIds")})`;

const NARROWER: Partial<Record<ScopeName, SQL>> = {
  user: sql`user_id = ${currentSetting("userId")}`,
  workspace: inWorkspace,
  "personal-or-workspace": sql`${inWorkspace} or (workspace_id is null and owner_id = ${currentSetting("userId")})`,
  project: sql`${inWorkspace} and project_id = ${currentSetting("projectId")}`,
};

/**
 * Each role has a policy of its own. An OR for staff in the tenant's policy would keep every
 * tenant's query off the index. No policy has a subquery, which Citus would refuse.
 */
export function policiesFor(declaration: Omit<Declaration, "table">): PgPolicy[] {
  const { scope, rights, tenantColumn, hiddenBy } = declaration;
  const { tenant, staff, signIn, custodian } = REQUEST_ROLES;
  const everyRow = sql`true`;
  const policies = [
    // Forced RLS binds the owner too, so without this a backfill would silently change no rows.
    pgPolicy("maintenance", {
      to: MAINTENANCE_ROLE,
      using: sql`current_setting('app.maintenance', true) = 'on'`,
    }),
  ];

  const inTenant = tenantColumn
    ? sql`${sql.raw(tenantColumn)} = ${currentSetting("tenantId")}`
    : everyRow;
  if (rights.tenant) policies.push(pgPolicy("tenant", { to: tenant, using: inTenant }));
  if (rights.custodian) policies.push(pgPolicy("custodian", { to: custodian, using: inTenant }));
  if (scope === "tenant-plus-global") {
    // SELECT only: as part of the policy above, it would let a tenant write global rows.
    const using = sql`tenant_id is null and ${currentSetting("tenantId")} is not null`;
    if (hiddenBy) using.append(sql` and not ${sql.identifier(hiddenBy)}`);
    policies.push(pgPolicy("global", { to: tenant, for: "select", using }));
  }
  if (rights.staff) policies.push(pgPolicy("staff", { to: staff, using: everyRow }));
  if (rights.signIn) policies.push(pgPolicy("sign_in", { to: signIn, using: everyRow }));

  // Restrictive, because permissive policies add up: this one must narrow the others.
  const using = NARROWER[scope];
  if (using)
    policies.push(
      pgPolicy(scope.replaceAll("-", "_"), { as: "restrictive", to: [tenant, staff], using }),
    );
  return policies;
}
