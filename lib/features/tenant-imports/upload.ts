import { settings } from "@/lib/settings";
import { PLATFORM, type ObjectKey } from "@/lib/storage/store";

/** Where an import's archive lies in the file store. */
export const archiveOf = (id: string): ObjectKey => ({
  tenantId: PLATFORM,
  folder: "staff/imports",
  id,
});

/** S3 takes no more in one PUT. A host without a worker has minutes for a request, and a small disk. */
export const mostArchiveBytes = (): number =>
  settings().WORKER === "requests" ? 100 * 1024 ** 2 : 5 * 1024 ** 3;
