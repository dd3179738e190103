// Audit rows and events name only ids here: a tenant's admin reads them, and may not see the row.
import { and, desc, eq, gt, lt, sql } from "drizzle-orm";
import { newTenantToken } from "@/lib/auth/tenant-token";
import { readAsTenant, withTenantTx } from "@/lib/db";
import { insertRow } from "@/lib/db/insert-row";
import { ownRows } from "@/lib/db/rows";
import type { TenantCaller } from "@/lib/http/caller";
import { errors } from "@/lib/http/errors";
import { publicUrl } from "@/lib/settings";
import { audit } from "../audit/record";
import { assertMayGiveAccess } from "../impersonation/lasting-access";
import { assertHolds } from "../roles/granting";
import { lockTenant } from "../tenants/lock-tenant";
import { reachRow } from "./reach-row";
import type { NewLink } from "./schemas";
import { scopeOf, type Share } from "./share";
import { sharedRowLinks as links } from "./table";

const MOST_LINKS = 100;

/** The `where` for a share's links that have not expired. */
export const liveLinksOf = ({ name }: Share) =>
  and(eq(links.share, name), gt(links.expiresAt, sql`now()`));

const linksTo = (share: Share, id: string) =>
  and(ownRows(links), liveLinksOf(share), eq(links.rowId, id));

export async function listLinks(share: Share, caller: TenantCaller, { id }: { id: string }) {
  await reachRow(caller, share.table, { id }, "viewer");
  const data = await readAsTenant(caller, (tx) =>
    tx.select().from(links).where(linksTo(share, id)).orderBy(desc(links.id)),
  );
  return { data };
}

export async function createLink(share: Share, caller: TenantCaller, input: NewLink) {
  assertMayGiveAccess(caller);
  assertHolds(caller, share.alsoNeeds ?? []);
  const { row } = await reachRow(caller, share.table, { id: input.id }, "member");

  return withTenantTx(caller, async (tx) => {
    await lockTenant(tx, caller.tenantId);
    await tx.delete(links).where(and(ownRows(links), lt(links.expiresAt, sql`now()`)));
    if ((await tx.$count(links, linksTo(share, row.id))) >= MOST_LINKS)
      throw errors.conflict(`a row has ${MOST_LINKS} links at most`);
    const { token, tokenHash } = newTenantToken("link", caller);
    const link = await insertRow(links, {
      share: share.name,
      rowId: row.id,
      rowProjectId: scopeOf(share.table) === "project" ? row.projectId : null,
      makerId: caller.userId,
      tokenHash,
      expiresAt: new Date(Date.now() + input.expiresInDays * 86_400_000),
    });
    const payload = { linkId: link.id, expiresAt: link.expiresAt };
    await audit(caller, { action: "share", resource: share.name, resourceId: row.id, payload });
    // In the query string, which logs and traces leave out.
    return { ...link, url: publicUrl(`/shared-with-you/${share.name}?token=${token}`) };
  });
}

/** All the row's links, whoever made them. */
export async function endLinks(share: Share, caller: TenantCaller, { id }: { id: string }) {
  await reachRow(caller, share.table, { id }, "member");
  await withTenantTx(caller, async (tx) => {
    const { length: count } = await tx.delete(links).where(linksTo(share, id)).returning();
    const event = { action: "unshare", resource: share.name, resourceId: id, payload: { count } };
    if (count > 0) await audit(caller, event);
  });
}
