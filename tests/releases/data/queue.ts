// Leaves a job of every kind in the queue, most of them by doing what a user does.
import { withTenantTx } from "@/lib/db";
import { withSystemTx } from "@/lib/db/privileged";
import { JOBS } from "@/lib/jobs/catalogue";
import { enqueue } from "@/lib/jobs/job";
import { newTenant, type Staff, type Tenant } from "../../support/accounts";
import { client, ok } from "../../support/api";
import { owner } from "../../support/database";
import { sendBytes, uploadFile } from "../../support/workspaces";

/** It fills `tenant_imports` too, and its job makes no tenant that the recorded answers lack. */
async function importOfNoArchive({ api }: Staff) {
  if (!JOBS.some(({ name }) => name === "import_tenant")) return;
  const { id, upload } = await ok(
    api.post("/api/v2/sys/tenant-imports", { name: "a.zip", size: 1 }),
  );
  await sendBytes(upload, "x");
  await ok(api.post(`/api/v2/sys/tenant-imports/${id}/start`, {}));
}

/** Gives what the jobs are to do. */
export async function fillQueue(admin: Tenant, staff: Staff) {
  const post = (path: string, body?: object) => ok(admin.api.post(`/api/v1/${path}`, body));
  await post("invitations", { email: "queued@example.com" });
  await ok(client().post("/api/v1/auth/magic-link", { email: admin.email }));
  await post("upgrade-requests", { plan: "LIFETIME", services: [], maxUsers: 30 });
  const customer = await post("customers", { name: "Queued" });
  const [delivery] = (await ok(admin.api.get("/api/v1/webhook-deliveries"))).data;
  await post(`webhook-deliveries/${delivery.id}/replay`);
  const discarded = await uploadFile(admin.api, "Discarded");
  await ok(admin.api.delete(`/api/v1/files/${discarded.id}`));
  const { tenantId } = await newTenant({ email: "erased@example.com", organization: "Erased" });
  await ok(staff.api.patch(`/api/v2/sys/tenants/${tenantId}`, { retentionDays: 0 }));
  await ok(staff.api.delete(`/api/v2/sys/tenants/${tenantId}`));

  await importOfNoArchive(staff);

  // Only Stripe, Redis and S3 call for these. Each is queued in the scope in which the app queues it.
  const named = (name: string) => JOBS.find((job) => job.name === name)!;
  for (const name of ["sync_billing", "drop_cached_access"])
    await withTenantTx({ tenantId: admin.tenantId }, (tx) => enqueue(tx, named(name), null));
  await withSystemTx((tx) => enqueue(tx, named("sweep_erased_tenant"), tenantId));

  for (const job of JOBS.filter(({ schedule }) => schedule))
    await owner`select graphile_worker.add_job(${job.name})`;
  return {
    mailsTo: ["queued@example.com", admin.email, staff.email],
    eventsAbout: [customer.id, JSON.parse(delivery.body).subject],
    erasedTenant: tenantId,
  };
}
