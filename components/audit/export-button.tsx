"use client";

import { DownloadButton } from "../download-button";
import { useListParameters } from "../lists/use-list";
import { AUDIT_FILTERS } from "./filters";

/** Saves what the list shows, on all of its pages. */
export function AuditExportButton() {
  const query = new URLSearchParams(useListParameters(AUDIT_FILTERS).asked);
  return (
    <DownloadButton path={`audit-events/export?${query}`}>
      {query.size > 0 ? "Export these" : "Export"}
    </DownloadButton>
  );
}
