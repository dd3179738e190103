// Where Citus keeps each table. It follows from the table's scope, so there is no second list.
import { getTableName } from "drizzle-orm";
import { getTableConfig } from "drizzle-orm/pg-core";
import { SetupError } from "@/lib/settings";
import type { NamedDeclaration } from "../migrate/declared-tables";

export type Placement = NamedDeclaration & {
  /** Null for a reference table, of which each node has a full copy. */
  shardColumn: string | null;
};

export const TENANT_COLUMN = "tenant_id";

/** A null cannot be given a shard. Nor can `tenants`, whose slugs are unique among all tenants. */
function shardColumnOf({ tenantColumn, nullableTenant, shardBy }: NamedDeclaration): string | null {
  return tenantColumn === TENANT_COLUMN && !nullableTenant ? TENANT_COLUMN : (shardBy ?? null);
}

function assertCopiesReferToCopies(placements: Placement[]): void {
  for (const { name, table } of placements.filter(({ shardColumn }) => !shardColumn)) {
    for (const key of getTableConfig(table).foreignKeys) {
      const target = getTableName(key.reference().foreignTable);
      if (!placements.some((each) => each.name === target && each.shardColumn)) continue;
      throw new SetupError(
        `${name} is copied to every node, so Citus cannot keep its foreign key ${key.getName()} ` +
          `to ${target}, which is sharded. Drop that key, or declare ${name} with tenantTable.`,
      );
    }
  }
}

export function placementsOf(declarations: NamedDeclaration[]): Placement[] {
  const placements = declarations
    .filter(({ adopted }) => !adopted)
    .map((each) => ({ ...each, shardColumn: shardColumnOf(each) }));
  assertCopiesReferToCopies(placements);
  return placements;
}

export function describePlacement({ name, shardColumn }: Placement): string {
  return `${name}: ${shardColumn ? `sharded by ${shardColumn}` : "copied to every node"}`;
}
