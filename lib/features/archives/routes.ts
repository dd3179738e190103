import { sessionOf } from "@/lib/auth/recent-sign-in";
import type { TenantCaller } from "@/lib/http/caller";
import { errors } from "@/lib/http/errors";
import { byId, noInput } from "@/lib/http/fields";
import { OWN, staffFileRoute, tenantFileRoute } from "@/lib/http/route";
import { readableBy } from "../audit/readable";
import { findTenantAsStaff } from "../console/tenant-operations";
import { downloadArchive } from "./download";

/** Staff have a route, and a permission, of their own for this. */
function assertInPerson({ impersonation }: TenantCaller): void {
  if (impersonation) throw errors.insufficientRole();
}

export const archiveRoutes = {
  ofTenant: tenantFileRoute({
    summary: "Download the tenant's rows and files, without credentials",
    permission: "data:export",
    service: "administration",
    isSensitive: true,
    input: noInput,
    gives: "application/zip",
    answer(caller) {
      assertInPerson(caller);
      return downloadArchive(
        { kind: "tenant", tenantId: caller.tenantId },
        caller.actor,
        caller.tenant.slug,
      );
    },
  }),
  ofUser: tenantFileRoute({
    ...OWN,
    summary: "Download one's own data",
    isSensitive: true,
    input: noInput,
    gives: "application/zip",
    answer(caller) {
      assertInPerson(caller);
      // A token with `read:me` is for learning who its owner is, and opens no file.
      sessionOf(caller);
      if (caller.twoFactor.isOwed) throw errors.refused("TWO_FACTOR_REQUIRED");
      return downloadArchive(
        {
          kind: "user",
          tenantId: caller.tenantId,
          userId: caller.userId,
          readable: readableBy(caller),
        },
        caller.actor,
        "my-data",
      );
    },
  }),
  forStaff: staffFileRoute({
    summary: "Download a tenant's rows and files, without credentials",
    permission: "tenants:export",
    service: "administration",
    isSensitive: true,
    input: byId,
    gives: "application/zip",
    answer: async (staff, { id }) =>
      downloadArchive(
        { kind: "tenant", tenantId: id },
        staff.actor,
        (await findTenantAsStaff(staff, id)).slug,
      ),
  }),
};
