import { assertWithinBinding } from "@/lib/binding/current";
import { dayOf } from "@/lib/calendar";
import { withTenantTx } from "@/lib/db";
import { leaveBinding } from "@/lib/db/privileged";
import { errors } from "@/lib/http/errors";
import { spend } from "@/lib/http/rate-limit";
import { fileResponse } from "@/lib/http/streams";
import { log } from "@/lib/log";
import { processWide } from "@/lib/process-wide";
import { settings } from "@/lib/settings";
import { audit, isOfStaff, type Actor } from "../audit/record";
import { exportArchive } from "./export";
import type { ExportOrder } from "./selection";

/** The tenants whose archives this process is sending. Each holds a connection for as long as that takes. */
const sending = processWide("archives", () => new Set<string>());

/** No archive leaves unless the tenant's log says so. */
export function recordExport(order: ExportOrder, actor: Actor): Promise<void> {
  const subject =
    order.kind === "user"
      ? { resource: "users", resourceId: order.userId }
      : { resource: "tenants", resourceId: order.tenantId };
  const action = isOfStaff(actor) ? "read_admin" : "export";
  const event = {
    ...subject,
    action,
    payload: { archive: order.kind },
    isQuiet: true,
    isRequired: true,
  };
  return withTenantTx(order, () => audit({ tenantId: order.tenantId, actor }, event));
}

export async function downloadArchive(
  order: ExportOrder,
  actor: Actor,
  name: string,
): Promise<Response> {
  const { tenantId } = order;
  assertWithinBinding(tenantId, order.kind === "user" ? order.userId : undefined);
  if (sending.has(tenantId) || sending.size >= Math.ceil(settings().DATABASE_POOL_SIZE / 3))
    throw errors.tooFast(30);
  // tenancy-exception shared-state: it holds only ids, and no answer reads them.
  sending.add(tenantId);
  try {
    await spend("archives", order.kind === "user" ? order.userId : tenantId);
    await recordExport(order, actor);
  } catch (error) {
    sending.delete(tenantId);
    throw error;
  }
  const { output, done } = leaveBinding("tenant", () => exportArchive(order));
  const release = () => sending.delete(tenantId);
  done.then(release, (error: unknown) => {
    release();
    log().warn({ error }, "an archive was not sent whole");
  });
  return fileResponse(output, `${name}-${dayOf()}.zip`, "application/zip");
}
