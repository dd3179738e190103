import Link from "next/link";
import { ProgressBar } from "@/components/ui/progress-bar";
import { StatusBadge } from "@/components/ui/status-badge";
import type { TenantImport } from "@/lib/features/tenant-imports/schemas";
import { formatBytes } from "@/lib/format";

export function Step({ step, done, total }: NonNullable<TenantImport["progress"]>) {
  const percent = Math.min(Math.floor((done / (total || 1)) * 100), 100);
  return (
    <div className="space-y-1.5">
      <p className="flex justify-between gap-3 text-[13px] text-muted">
        <span className="truncate">{step}</span>
        <span className="tabular-nums">{percent}%</span>
      </p>
      <ProgressBar label={step} percent={percent} />
    </div>
  );
}

export function ImportSummary(row: TenantImport) {
  const { name, size, status, progress, importedId, slug, warnings, error } = row;
  return (
    <div className="space-y-1 py-1">
      <div className="flex flex-wrap items-center gap-x-2">
        <bdi className="truncate font-medium">{name}</bdi>
        <span className="text-[13px] text-muted">{formatBytes(size)}</span>
        <span role="status">
          <StatusBadge status={status} />
        </span>
      </div>
      {progress && <Step {...progress} />}
      <div className="space-y-1 text-[13px] wrap-anywhere">
        {importedId && (
          <Link href={`/admin/tenants/${importedId}`} prefetch={false} className="link">
            Open {slug}
          </Link>
        )}
        {warnings.map((warning, index) => (
          <p key={index} className="text-warning">
            {warning}
          </p>
        ))}
        {error && <p className="whitespace-pre-line text-danger">{error}</p>}
      </div>
    </div>
  );
}
