import type { SQL } from "drizzle-orm";
import { getTableConfig, PgDialect } from "drizzle-orm/pg-core";
import type { Declaration } from "@/lib/db/declarations";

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

/** A table's policies as SQL text, in the form in which `pg_policies` has them. */
export function declaredPolicies({ table }: Declaration): Policy[] {
  return getTableConfig(table).policies.map((policy) => ({
    name: policy.name,
    isPermissive: policy.as !== "restrictive",
    command: policy.for ?? "all",
    roles: [policy.to].flat() as string[],
    using: written(policy.using),
    check: written(policy.withCheck),
  }));
}
