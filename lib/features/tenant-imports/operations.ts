import { and, eq, inArray } from "drizzle-orm";
import { readAsStaff, withStaffTx } from "@/lib/db/privileged";
import { listSelected } from "@/lib/db/rows";
import { formatBytes } from "@/lib/format";
import type { StaffCaller, StaffContext } from "@/lib/http/caller";
import { errors, found } from "@/lib/http/errors";
import type { ListInput, Page } from "@/lib/http/paging";
import { enqueue } from "@/lib/jobs/job";
import { store } from "@/lib/storage/objects";
import type { SignedUpload } from "@/lib/storage/store";
import { audit } from "../audit/record";
import { assertHolds } from "../roles/granting";
import { tenants } from "../tenants/table";
import { importTenantJob } from "./job";
import type { ImportOrder, NewImport } from "./schemas";
import { tenantImports, UNFINISHED, type ImportRow } from "./table";
import { archiveOf, mostArchiveBytes } from "./upload";

// The staff's log outlives a tenant's erasure, so it gets neither the file's name nor the slug.
const resource = "tenant-imports";

export function listImports(staff: StaffContext, input: ListInput): Promise<Page<ImportRow>> {
  return readAsStaff(staff, (tx) =>
    listSelected(tx.select().from(tenantImports), tenantImports, input),
  );
}

export async function getImport(staff: StaffContext, { id }: { id: string }): Promise<ImportRow> {
  return found(
    await readAsStaff(staff, (tx) =>
      tx.select().from(tenantImports).where(eq(tenantImports.id, id)),
    ),
  );
}

export async function announceImport(
  staff: StaffCaller,
  { name, size }: NewImport,
): Promise<ImportRow & { upload: SignedUpload }> {
  assertHolds(staff, ["licenses:write"]);
  if (size > mostArchiveBytes()) {
    const most = formatBytes(mostArchiveBytes());
    throw errors.tooLarge(`the archive is larger than ${most}; import it with npm run tenant`);
  }
  return withStaffTx(staff, async (tx) => {
    const row = found(await tx.insert(tenantImports).values({ name, size }).returning());
    await audit(staff, { action: "announce", resource, resourceId: row.id, payload: { size } });
    const upload = await (await store()).signUpload({ ...archiveOf(row.id), bytes: size });
    return { ...row, upload };
  });
}

export async function startImport(
  staff: StaffCaller,
  { id, slug, withCredentials }: ImportOrder,
): Promise<ImportRow> {
  assertHolds(staff, ["licenses:write"]);
  // Whoever can edit an archive can put in a password that they know, and then sign in as that user.
  if (withCredentials) assertHolds(staff, ["impersonation:write"]);
  const announced = await getImport(staff, { id });
  const arrived = await (await store()).sizeOf(archiveOf(announced.id));
  if (announced.status === "UPLOADING" && arrived !== announced.size)
    throw errors.conflict("the archive's bytes have not arrived");

  return withStaffTx(staff, async (tx) => {
    const [row] = await tx
      .update(tenantImports)
      .set({ status: "QUEUED", slug, withCredentials })
      .where(and(eq(tenantImports.id, id), eq(tenantImports.status, "UPLOADING")))
      .returning();
    if (!row) throw errors.conflict("this import has been started or has ended already");
    if (slug && (await tx.$count(tenants, eq(tenants.slug, slug))) > 0)
      throw errors.conflict("another tenant has this slug", "slug");
    await audit(staff, { action: "start", resource, resourceId: id, payload: { withCredentials } });
    await enqueue(tx, importTenantJob, { id: row.id, actor: staff.actor });
    return row;
  });
}

/** One that is running stops at its next report of progress, and can no longer commit. */
export async function cancelImport(staff: StaffContext, { id }: { id: string }): Promise<void> {
  await getImport(staff, { id });
  await withStaffTx(staff, async (tx) => {
    const [row] = await tx
      .update(tenantImports)
      .set({ status: "CANCELLED", progress: null })
      .where(and(eq(tenantImports.id, id), inArray(tenantImports.status, UNFINISHED)))
      .returning();
    if (!row) throw errors.conflict("this import has ended already");
    await audit(staff, { action: "cancel", resource, resourceId: id });
    // For an import that has ended, the job only clears up.
    await enqueue(tx, importTenantJob, { id: row.id, actor: staff.actor });
  });
}
