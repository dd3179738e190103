import type { Metadata } from "next";
import { PrefetchedList } from "@/components/lists/prefetched-list";
import { tenantImportRoutes } from "@/lib/features/tenant-imports/routes";
import { mostArchiveBytes } from "@/lib/features/tenant-imports/upload";
import { ImportList } from "./import-list";

export const metadata: Metadata = { title: "Imports" };

export default function ImportsPage() {
  return (
    <PrefetchedList
      route={tenantImportRoutes.list}
      path="tenant-imports"
      params={{ tenant: "sys" }}
    >
      <ImportList mostBytes={mostArchiveBytes()} />
    </PrefetchedList>
  );
}
