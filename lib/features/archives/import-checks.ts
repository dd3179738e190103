// The few things that an archive could reach beyond its own tenant, and that RLS does not cover.
import { and, arrayOverlaps, inArray, or, sql } from "drizzle-orm";
import { z } from "zod";
import type { Tx } from "@/lib/db";
import { ownRows } from "@/lib/db/rows";
import { inTenant, onlyTable, type LiveTable } from "@/lib/tenant-data/catalogue";
import type { TextRow } from "@/lib/tenant-data/read-rows";
import { tenantChange } from "../console/schemas";
import { LICENSE_TYPES } from "../licenses/plans";
import { planName } from "../licenses/schemas";
import { GLOBAL_ROLES, STAFF_PERMISSIONS } from "../roles/catalogue";
import { NAMES_KEPT_FROM_TENANTS } from "../roles/names";
import { roles } from "../roles/table";
import { serviceTokens } from "../service-tokens/table";
import { emailDomain } from "../tenants/email-domain";
import { TENANT_KINDS } from "../tenants/table";
import { ArchiveError } from "./format";
import type { ArchivedTable } from "./open-archive";

const STAFF_ROLES = Object.entries(GLOBAL_ROLES).flatMap(([name, { forStaff }]) =>
  forStaff ? name : [],
);

const refusal = () => new ArchiveError("The archive would grant a staff role or permission.");

/** A foreign key would refuse it as a user's first role too, but not elsewhere, and not by name. */
export function staffRoleGuard(staffRoles: { id: string; name: string }[]): (row: TextRow) => void {
  const forbidden = new Set(staffRoles.flatMap(({ id, name }) => [id, `roles:${name}`]));
  return (row) => {
    const held = `${row.role_id},${row.other_role_ids}`.split(/[{},]/);
    if (held.some((role) => forbidden.has(role))) throw refusal();
  };
}

/** These would open no staff route here. But a service behind the gateway is told names and permissions. */
export async function assertNoStaffRights(tx: Tx): Promise<void> {
  const ofStaff = Object.keys(STAFF_PERMISSIONS);
  const posesAsStaff = or(
    inArray(
      roles.name,
      STAFF_ROLES.filter((name) => NAMES_KEPT_FROM_TENANTS.includes(name)),
    ),
    arrayOverlaps(roles.permissions, ofStaff),
  );
  const counts = [
    await tx.$count(roles, and(ownRows(roles), posesAsStaff)),
    await tx.$count(
      serviceTokens,
      and(ownRows(serviceTokens), arrayOverlaps(serviceTokens.permissions, ofStaff)),
    ),
  ];
  if (counts.some(Boolean)) throw refusal();
}

const json = (schema: z.ZodType) =>
  z.preprocess((text): unknown => JSON.parse(String(text)), schema);
const time = z.string().regex(/^\d{4}-\d\d-\d\d( [\d:.]+\+00)?$/, "Must be a time of this era");
const { technicalContacts, quotas, metadata } = tenantChange.shape;
const terms = { created_at: time, plan: planName };

/** These rows are in lists of all tenants, and a domain decides where strangers' sign-ups go. */
const SHOWN: Record<string, z.ZodObject | undefined> = {
  tenants: z
    .object({
      created_at: time,
      kind: z.enum(TENANT_KINDS),
      email_domain: emailDomain.nullable(),
      technical_contacts: json(technicalContacts),
      quotas: json(quotas),
      metadata: json(metadata),
    })
    .partial(),
  licenses: z
    .object({ ...terms, type: z.enum(LICENSE_TYPES), starts_on: time, ends_on: time.nullable() })
    .partial(),
  upgrade_requests: z.object(terms).partial(),
};

export function assertConsoleCanShow(table: LiveTable, row: TextRow): void {
  let problem;
  try {
    const [issue] = SHOWN[table.name]?.safeParse(row).error?.issues ?? [];
    problem = issue && `${issue.path.join(".")}: ${issue.message}`;
  } catch {
    problem = "a column holds no JSON";
  }
  if (problem) throw new ArchiveError(`The archive has a bad value in ${table.name}, ${problem}.`);
}

/** Else the next serial number could be one that was just imported. All tenants share a sequence, so none may use it up. */
export async function advanceSequences(tx: Tx, sources: ArchivedTable[]): Promise<void> {
  for (const { table, columns } of sources) {
    for (const { name, sequence } of columns.filter((column) => column.sequence)) {
      // By itself, since on Citus the catalogue and the table are on different nodes.
      const [imported] = await tx.execute<{ highest: string | null }>(sql`
        select max(${sql.identifier(name)})::text as highest from ${onlyTable(table)} where ${inTenant(table)}`);
      const [behind] = await tx.execute<{ highest: string; isTooHigh: boolean }>(sql`
        select highest::text, highest > seqmax / 2 as "isTooHigh"
        from pg_sequence, (select ${imported?.highest ?? null}::numeric as highest) imported
        where seqrelid = ${sequence}::regclass and seqincrement > 0 and highest > coalesce(pg_sequence_last_value(seqrelid), seqmin - 1)`);
      if (behind?.isTooHigh) {
        throw new ArchiveError(
          `${table.name}.${name} reaches ${behind.highest}, over half of what ${sequence} can give. Advance that sequence yourself first.`,
        );
      }
      if (behind)
        await tx.execute(sql`select setval(${sequence}::regclass, ${behind.highest}::bigint)`);
    }
  }
}
