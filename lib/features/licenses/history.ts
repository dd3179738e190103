import { sql, type SQL } from "drizzle-orm";
import type { Tx } from "@/lib/db";
import type { LicenseTerms } from "./access";
import { licenses } from "./table";

const HISTORY = sql`json_agg(json_build_object(
  'id', l.id, 'type', l.type, 'plan', l.plan, 'status', l.status, 'startsOn', l.starts_on,
  'endsOn', l.ends_on, 'maxUsers', l.max_users, 'services', l.services
) order by l.id desc)`;

/**
 * A tenant's licences as one column, newest first, so that they ride along with another query.
 * Give it a value: Citus cannot find the shard from a column of `tenants`.
 */
export function licenseHistoryOf(tenantId: unknown): SQL<LicenseTerms[]> {
  return sql`(select coalesce(${HISTORY}, '[]') from ${licenses} l where l.tenant_id = ${tenantId})`;
}

/** The same for several tenants. One without any licence is left out. */
export async function readLicenseHistories(
  tx: Tx,
  tenantIds: string[],
): Promise<Map<string, LicenseTerms[]>> {
  const rows = await tx.execute<{ id: string; history: LicenseTerms[] }>(sql`
    select l.tenant_id as id, ${HISTORY} as history from ${licenses} l
    where l.tenant_id = any (${`{${tenantIds.join()}}`}::uuid[]) group by l.tenant_id`);
  return new Map(rows.map(({ id, history }) => [id, history]));
}
