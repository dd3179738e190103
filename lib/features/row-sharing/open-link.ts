// What a stranger's request does. The row is read as the link's maker would read it now.
import { and, asc, eq, isNotNull } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import { readAccountFacts } from "@/lib/auth/facts";
import { assertMayEnter, assertTenantIsActive, toCaller } from "@/lib/auth/standing";
import { verifyTenantToken } from "@/lib/auth/tenant-token";
import { withBinding } from "@/lib/binding/bind";
import type { Tx, UserScope } from "@/lib/db";
import { ownRows } from "@/lib/db/rows";
import { errors, HttpError } from "@/lib/http/errors";
import { decideAccess } from "../licenses/access";
import { assertHolds } from "../roles/granting";
import { permissionsOfServiceToken } from "../service-tokens/queries";
import { liveLinksOf } from "./operations";
import { reachRow, type Row } from "./reach-row";
import type { Share, SharedTable } from "./share";
import { sharedRowLinks as links } from "./table";

const MOST_CHILDREN = 1000;

/** The gate's checks, for someone who is not there. Gives their organisation. */
async function admitMaker(share: Share, { tenantId, userId }: UserScope) {
  const facts = await readAccountFacts({ id: tenantId, sub: userId });
  if (!facts?.tenant || facts.user.deletedAt) throw errors.notFound();
  const permissions =
    facts.user.status === "ACTIVE"
      ? facts.permissions
      : await permissionsOfServiceToken(tenantId, userId);
  assertMayEnter(facts);
  assertTenantIsActive(facts);
  if (!decideAccess(facts.licenses, share.service, new Date()).allowed) throw errors.notFound();
  assertHolds(toCaller({ ...facts, permissions }), [share.permission, ...(share.alsoNeeds ?? [])]);
  return facts.tenant;
}

function childrenOf(tx: Tx, row: Row, reference: PgColumn) {
  const table = reference.table as SharedTable & { workspaceId?: PgColumn };
  // The maker also sees their personal rows, which are no part of a workspace's row.
  const isNotPersonal = row.workspaceId && table.workspaceId && isNotNull(table.workspaceId);
  return tx
    .select()
    .from(table)
    .where(and(ownRows(table), eq(reference, row.id), isNotPersonal || undefined))
    .orderBy(asc(table.id))
    .limit(MOST_CHILDREN + 1);
}

async function read(share: Share, maker: UserScope, link: typeof links.$inferSelect) {
  const { name: organization } = await admitMaker(share, maker);
  const key = { id: link.rowId, projectId: link.rowProjectId ?? undefined };
  const { row, readBeside } = await reachRow(maker, share.table, key, "member");
  const data: Record<string, unknown> = { ...row };
  let isCutShort = false;
  for (const [name, reference] of Object.entries(share.children ?? {})) {
    const children = await readBeside((tx) => childrenOf(tx, row, reference));
    data[name] = children.slice(0, MOST_CHILDREN);
    isCutShort ||= children.length > MOST_CHILDREN;
  }
  return { data, organization, expiresAt: link.expiresAt, isCutShort };
}

/** Every refusal is the same 404: why a link fails is the organisation's own business. */
export async function openLink(share: Share, token: string) {
  const link = await verifyTenantToken(token, links, liveLinksOf(share));
  if (!link) throw errors.notFound();
  const maker = { tenantId: link.tenantId, userId: link.makerId };
  return withBinding(maker, () => read(share, maker, link)).catch((error: unknown) => {
    throw error instanceof HttpError ? errors.notFound() : error;
  });
}
