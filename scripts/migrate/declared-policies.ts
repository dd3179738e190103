import type { SQL } from "drizzle-orm";
import { getTableConfig, PgDialect, type PgPolicy } from "drizzle-orm/pg-core";
import { adoptedPolicies } from "@/lib/db/adopted-tables";
import type { Declaration } from "@/lib/db/declarations";
import { policiesFor } from "@/lib/db/policies";

export interface Policy {
  name: string;
  isPermissive: boolean;
  command: string;
  roles: string[];
  using: string | null;
  check: string | null;
}

function written(expression: SQL | undefined): string | null {
  return expression ? new PgDialect().sqlToQuery(expression).sql : null;
}

function toPolicy(policy: PgPolicy): Policy {
  const roles = [policy.to ?? "public"].flat() as (string | { name: string })[];
  return {
    name: policy.name,
    isPermissive: policy.as !== "restrictive",
    command: policy.for ?? "all",
    roles: roles.map((role) => (typeof role === "string" ? role : role.name)),
    using: written(policy.using),
    check: written(policy.withCheck),
  };
}

/** A table's policies as SQL text, in the form in which `pg_policies` has them. */
export function declaredPolicies({ table }: Declaration): Policy[] {
  return getTableConfig(table).policies.map(toPolicy);
}

/** Those of them that its scope and its rights give it. */
export function scopePolicies(declaration: Declaration): Policy[] {
  return (declaration.adopted ? adoptedPolicies() : policiesFor(declaration)).map(toPolicy);
}
