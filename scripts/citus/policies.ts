// Whenever Citus makes or moves a shard, it copies a RESTRICTIVE policy as a permissive one, which
// widens what it was meant to narrow. So a distributed table must have none.
import type { ISql } from "postgres";
import { SetupError } from "@/lib/settings";
import { declaredPolicies, type Policy } from "../migrate/declared-policies";
import type { NamedDeclaration } from "../migrate/declared-tables";

/** The restrictive policy of a user, workspace or project scope. */
function narrowingOf(declaration: NamedDeclaration): Policy | undefined {
  const name = declaration.scope.replaceAll("-", "_");
  return declaredPolicies(declaration).find((each) => each.name === name && !each.isPermissive);
}

/**
 * The same rules without the restrictive policy: its condition joins each policy that it narrowed.
 * It stays as one that admits nothing, since its name tells exports and erasure the table's scope.
 */
export function flattenedPolicies(declaration: NamedDeclaration): Policy[] {
  const narrowing = narrowingOf(declaration);
  const narrow = (condition: string | null) =>
    condition && `(${condition}) and (${narrowing?.using})`;
  return declaredPolicies(declaration).map((policy) => {
    if (policy.name === narrowing?.name) return { ...policy, isPermissive: true, using: "false" };
    if (!policy.roles.some((role) => narrowing?.roles.includes(role))) return policy;
    return { ...policy, using: narrow(policy.using), check: narrow(policy.check) };
  });
}

async function replacePolicy(sql: ISql, table: string, policy: Policy): Promise<void> {
  const { name, command, roles, using, check } = policy;
  const conditions = [using && `using (${using})`, check && `with check (${check})`];
  await sql`drop policy ${sql(name)} on ${sql(table)}`;
  await sql`create policy ${sql(name)} on ${sql(table)} for ${sql.unsafe(command)}
    to ${sql(roles)} ${sql.unsafe(conditions.filter(Boolean).join(" "))}`;
}

/** A policy of the project's own, for PUBLIC or from a migration, would be left without the narrower condition. */
async function assertAllCanBeNarrowed(
  sql: ISql,
  declaration: NamedDeclaration,
  roles: string[],
): Promise<void> {
  if (roles.length === 0) return;
  const declared = declaredPolicies(declaration).map(({ name }) => name);
  const [wide] = await sql<{ name: string }[]>`
    select policyname as name from pg_policies
    where schemaname = 'public' and tablename = ${declaration.name} and permissive = 'PERMISSIVE'
      and ('public' = any(roles) or (roles && ${roles}::name[] and policyname <> all(${declared}::name[])))`;
  if (!wide) return;
  throw new SetupError(
    `On Citus, the policy "${wide.name}" on ${declaration.name} would reach past the table's scope. ` +
      "Declare it beside the table, for the request roles by name.",
  );
}

export async function flattenPolicies(sql: ISql, declarations: NamedDeclaration[]): Promise<void> {
  for (const declaration of declarations) {
    const roles = narrowingOf(declaration)?.roles ?? [];
    await assertAllCanBeNarrowed(sql, declaration, roles);
    for (const policy of flattenedPolicies(declaration)) {
      if (policy.roles.some((role) => roles.includes(role)))
        await replacePolicy(sql, declaration.name, policy);
    }
  }
  const [left] = await sql<{ policy: string; table: string }[]>`
    select policyname as policy, tablename as table from pg_policies
    where permissive = 'RESTRICTIVE' and schemaname = 'public'
      and (tablename = any(${declarations.map(({ name }) => name)}::name[])
        or tablename in (select relname from pg_dist_partition join pg_class c on c.oid = logicalrelid))`;
  if (left) {
    throw new SetupError(
      `The policy "${left.policy}" on ${left.table} is RESTRICTIVE, and Citus would make it ` +
        "permissive on the shards. Put its condition into the table's other policies instead.",
    );
  }
}
