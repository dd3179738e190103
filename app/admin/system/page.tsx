import type { Metadata } from "next";
import { PrefetchedAuditList } from "@/components/audit/prefetched-audit-list";
import { PageHeader } from "@/components/ui/page-header";
import { staffRoutes } from "@/lib/features/console/staff-routes";
import { systemLockRoutes } from "@/lib/features/system/routes";
import { staffPolicyRoutes } from "@/lib/features/two-factor/routes";
import { load, loadIfAllowed } from "@/lib/http/load";
import { StaffPolicyCard } from "./staff-policy-card";
import { SystemLockCard } from "./system-lock-card";

export const metadata: Metadata = { title: "System" };

export default async function SystemPage({ searchParams }: PageProps<"/admin/system">) {
  const policy = await loadIfAllowed(staffPolicyRoutes.get);
  // Someone who may see neither part is refused the page.
  const lock = await (policy ? loadIfAllowed : load)(systemLockRoutes.get);
  return (
    <>
      <PageHeader title="System" description="What concerns every tenant, or none." />
      <div className="grid gap-4 lg:grid-cols-2">
        {lock && <SystemLockCard initial={lock} />}
        {policy && <StaffPolicyCard policy={policy} />}
      </div>
      {policy && (
        <>
          <h2 className="mb-3 font-semibold">Staff audit log</h2>
          <PrefetchedAuditList
            log="staff"
            route={staffRoutes.auditEvents}
            path="audit-events"
            params={{ tenant: "sys" }}
            searchParams={await searchParams}
          />
        </>
      )}
    </>
  );
}
