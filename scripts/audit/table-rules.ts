import type { NamedDeclaration } from "../migrate/declared-tables";
import type { Finding } from "./finding";
import type { Clues } from "./places";
import type { LiveRelation } from "./read-catalogue";

export type Problem = Omit<Finding, "subject"> & Clues;

const PERSONAL_COLUMN =
  /(^|_)(tenant|user|owner|e?mail|name|password|key|token|secret)s?(_|$)|username|passwd/i;

/** The reason in `-- system-wide: <reason>`, on the line above the table's CREATE TABLE. */
function reasonInMigrations(name: string, history: string): string | undefined {
  const comments = history.matchAll(
    /^--\s*system-wide:(.*)\n\s*CREATE TABLE (?:IF NOT EXISTS )?(?:"?public"?\.)?([\w".]+)/gim,
  );
  const isThis = (written = "") => written.replaceAll('"', "") === name.replaceAll('"', "");
  return [...comments].findLast((match) => isThis(match[2]))?.[1]?.trim();
}

export function* scopeProblems(
  table: LiveRelation,
  declaration: NamedDeclaration | undefined,
  history: string,
): Generator<Problem> {
  const reason = reasonInMigrations(table.name, history);
  const claimsSystemWide = declaration ? declaration.scope === "system-wide" : reason !== undefined;
  if (!declaration && !claimsSystemWide) {
    yield {
      rule: "no-scope",
      problem: "has no scope. Declare it with tenantTable, userTable or systemTable in a table.ts.",
    };
  }
  if (claimsSystemWide && !reason) {
    yield {
      rule: "no-reason",
      problem:
        "is system-wide with no reason. Put `-- system-wide: <reason>` above its CREATE TABLE.",
    };
  }
  if (claimsSystemWide && table.tenantColumns.length > 0) {
    yield {
      rule: "no-scope",
      problem: "is system-wide, yet has tenant_id. Declare it with tenantTable.",
    };
  }
  const personal = table.columns.filter((column) => PERSONAL_COLUMN.test(column));
  if (!table.hasForcedRls && (declaration ?? personal.length > 0)) {
    const holds = personal.length > 0 ? `has ${personal.join(", ")}` : "declares a scope";
    const mend = declaration
      ? "Add ALTER TABLE … ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY to a migration."
      : "Declare it with tenantTable or systemTable in a table.ts.";
    yield {
      rule: "no-forced-rls",
      problem: `${holds}, but row-level security is not enabled and forced. ${mend}`,
      statement: /\b(no force|disable) row level\b/i,
    };
  }
}

function isTenantPair(
  table: LiveRelation,
  column: string,
  target: LiveRelation,
  targetColumn = "",
) {
  if (target.name === "tenants") return column === "tenant_id" && targetColumn === "id";
  if (!target.tenantColumns.includes(targetColumn)) return false;
  // A null tenant switches the whole key off, so such a table must refer by `tenant_key`.
  if (column === "tenant_id") return !table.hasNullableTenant;
  // Or by a column that a CHECK ties to it, as for a role that is global or the tenant's own.
  const isTied = table.checks.some(
    ({ columns }) =>
      columns.includes(column) && columns.some((name) => table.tenantColumns.includes(name)),
  );
  return table.tenantColumns.includes(column) || isTied;
}

/** Unique checks and foreign keys ignore RLS, so without the tenant they reach across tenants. */
export function* keyProblems(table: LiveRelation, all: LiveRelation[]): Generator<Problem> {
  for (const { name, target: targetName, columns, targetColumns } of table.foreignKeys) {
    const target = all.find((relation) => relation.name === targetName);
    if (!target || (target.tenantColumns.length === 0 && target.name !== "tenants")) continue;
    if (
      !columns.some((column, index) => isTenantPair(table, column, target, targetColumns[index]))
    ) {
      const needed = table.hasNullableTenant ? "tenant_key" : "tenant_id";
      yield {
        rule: "foreign-key-without-tenant",
        problem: `${name} can point at another tenant's row. Put ${needed} on both of its sides.`,
        part: name,
      };
    }
  }

  if (table.tenantColumns.length === 0) return;
  for (const { name, rootName, isUnique, columns } of table.indexes) {
    if (isUnique && !columns.some((column) => table.tenantColumns.includes(column))) {
      yield {
        rule: "unique-without-tenant",
        problem: `${name} tells one tenant which values another has. Add tenant_id to it.`,
        part: rootName,
      };
    }
  }
  if (!table.indexes.some(({ isUsable, columns }) => isUsable && columns[0] === "tenant_id")) {
    yield { rule: "no-tenant-index", problem: "has no index that starts with tenant_id. Add one." };
  }
  for (const parent of table.partitionOf ? [] : table.parents) {
    if (all.some(({ name, tenantColumns }) => name === parent && tenantColumns.length > 0))
      continue;
    yield {
      rule: "policy-widens",
      problem: `inherits from ${parent}, which shows its rows without its policies. Use NO INHERIT.`,
      statement: /\binherits?\b/i,
    };
  }
  for (const trigger of table.triggers) {
    yield {
      rule: "trigger",
      problem: `has the trigger ${trigger}, which would keep it from being sharded. Drop it, and do its work in the operation.`,
      part: trigger,
    };
  }
}

export function* viewProblems({ kind, isInvokerView }: LiveRelation): Generator<Problem> {
  if (kind === "materialised view") {
    yield {
      rule: "view-skips-rls",
      problem: "is a materialised view, which has no RLS. Use a tenant table.",
    };
  } else if (!isInvokerView) {
    yield {
      rule: "view-skips-rls",
      problem: "runs as its owner. Create it WITH (security_invoker).",
    };
  }
}
