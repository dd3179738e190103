"use client";

import { ArchiveRestore, Upload, X } from "lucide-react";
import { ConfirmDialog } from "@/components/forms/form-dialog";
import { ListView } from "@/components/lists/list-view";
import { useList } from "@/components/lists/use-list";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";
import { actionsColumn, createdColumn } from "@/components/ui/table";
import { useChange } from "@/components/use-api";
import { useDialog } from "@/components/use-dialog";
import type { TenantImport } from "@/lib/features/tenant-imports/schemas";
import { ImportDialog } from "./import-dialog";
import { ImportSummary } from "./import-summary";

const isUnderWay = ({ status }: TenantImport) => status === "QUEUED" || status === "RUNNING";

export function ImportList({ mostBytes }: { mostBytes: number }) {
  const list = useList<TenantImport>("tenant-imports", [], (rows) => rows.some(isUnderWay) && 2000);
  const change = useChange("tenant-imports");
  const [dialog, open] = useDialog();

  const askToCancel = ({ id, name }: TenantImport) =>
    open((close) => (
      <ConfirmDialog
        title={`Stop importing ${name}?`}
        description="No tenant is made, and the uploaded archive is removed."
        submitLabel="Stop import"
        onSubmit={() => change("DELETE", `tenant-imports/${id}`)}
        onClose={close}
      />
    ));
  const columns = [
    { header: "Archive", cell: (row: TenantImport) => <ImportSummary {...row} /> },
    createdColumn<TenantImport>("Uploaded"),
    actionsColumn<TenantImport>(
      (row) =>
        (isUnderWay(row) || row.status === "UPLOADING") && (
          <Button
            variant="ghost"
            size="icon"
            title="Stop"
            aria-label={`Stop importing ${row.name}`}
            onClick={() => askToCancel(row)}
          >
            <X />
          </Button>
        ),
    ),
  ];
  return (
    <>
      <PageHeader
        title="Imports"
        description="Each makes a new tenant from an archive, and is listed for a week."
      >
        <Button
          variant="primary"
          onClick={() =>
            open((close) => (
              <ImportDialog mostBytes={mostBytes} onStarted={list.showNewest} onClose={close} />
            ))
          }
        >
          <Upload /> Import archive
        </Button>
      </PageHeader>
      <ListView
        noun="imports"
        list={list}
        columns={columns}
        hasSearch={false}
        empty={<EmptyState icon={<ArchiveRestore />} title="No recent imports" />}
      />
      {dialog}
    </>
  );
}
