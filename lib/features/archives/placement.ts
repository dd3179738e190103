// Where an imported tenant goes: its id, slug and domain, which another tenant here may have.
import { randomBytes } from "node:crypto";
import { eq, type SQL } from "drizzle-orm";
import { readBeforeSignIn } from "@/lib/db/privileged";
import type { TextRow } from "@/lib/tenant-data/read-rows";
import { isUuid } from "@/lib/uuid";
import { isUsableSlug } from "../tenants/slug";
import { tenants } from "../tenants/table";
import { ArchiveError, type Manifest } from "./format";
import type { ArchivedTable } from "./open-archive";

export interface Placement {
  tenantId: string;
  slug: string;
  /** The id is taken here, by the original or by an earlier import. */
  isCopy: boolean;
  /** The tenant's email domain, if another here has it. */
  lostDomain: string | undefined;
}

export class SlugTakenError extends ArchiveError {
  constructor(readonly slug: string) {
    super(`A tenant here has the slug "${slug}". Choose another with --slug.`);
  }
}

async function isTaken(where: SQL): Promise<boolean> {
  return (await readBeforeSignIn((tx) => tx.$count(tenants, where))) > 0;
}

/** It keeps the time at its start, and so its place in every list. */
const siblingOf = (id: string): string => id.slice(0, 24) + randomBytes(6).toString("hex");

export async function place(
  { tenant }: Manifest,
  tables: ArchivedTable[],
  wantedSlug?: string,
): Promise<Placement> {
  const slug = (wantedSlug ?? tenant.slug).toLowerCase();
  if (!isUsableSlug(slug) && slug !== "default") {
    throw new ArchiveError(
      `"${slug}" cannot be a slug. It must be 1 to 64 letters, digits, - or _, and no reserved word.`,
    );
  }
  if (await isTaken(eq(tenants.slug, slug))) throw new SlugTakenError(slug);
  const isCopy = await isTaken(eq(tenants.id, tenant.id));
  let lostDomain;
  for await (const [row] of tables.find(({ table }) => table.name === "tenants")?.batches() ?? []) {
    if (row?.email_domain && (await isTaken(eq(tenants.emailDomain, row.email_domain))))
      lostDomain = row.email_domain;
  }
  return { tenantId: isCopy ? siblingOf(tenant.id) : tenant.id, slug, isCopy, lostDomain };
}

/** Keys start with the tenant, so most ids can stay. These are the ones that a copy must not share. */
export async function newIdsFor(tables: ArchivedTable[]): Promise<[string, string][]> {
  const pairs: [string, string][] = [];
  for (const source of tables.filter(({ table }) => table.rules.isNamedByIdAlone)) {
    for await (const batch of source.batches()) {
      for (const { id } of batch) if (isUuid(id)) pairs.push([id, siblingOf(id)]);
    }
  }
  return pairs;
}

/** A tenant that was exported while it awaited erasure comes back as it was before. */
export function placeTenantRow(row: TextRow, { slug, lostDomain }: Placement): TextRow {
  const status =
    row.status === "DELETED" ? (row.status_before_deletion ?? "ACTIVE") : (row.status ?? null);
  const withoutDomain = lostDomain ? { email_domain: null, allow_domain_join: "false" } : undefined;
  return { ...row, ...withoutDomain, slug, status, status_before_deletion: null };
}
