import type { Metadata } from "next";
import { AuditExportButton } from "@/components/audit/export-button";
import { PrefetchedAuditList } from "@/components/audit/prefetched-audit-list";
import { PageHeader } from "@/components/ui/page-header";
import { auditRoutes } from "@/lib/features/audit/routes";

export const metadata: Metadata = { title: "Audit log" };

export default async function AuditPage({ params, searchParams }: PageProps<"/t/[tenant]/audit">) {
  return (
    <>
      <PageHeader
        title="Audit log"
        description="Every change, and every time that staff have looked. Nobody can edit it."
      >
        <AuditExportButton />
      </PageHeader>
      <PrefetchedAuditList
        route={auditRoutes.list}
        path="audit-events"
        params={await params}
        searchParams={await searchParams}
      />
    </>
  );
}
