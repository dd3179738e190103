import { z } from "zod";
import { clearable, id, instant, line } from "@/lib/http/fields";
import { signedUpload } from "@/lib/storage/schemas";
import { slug } from "../console/schemas";
import { IMPORT_STATUSES } from "./table";

export const newImport = z.object({
  name: line(255),
  size: z.int("Must be a whole number of bytes").min(1, "The file is empty"),
});

export const importOrder = z.object({
  id,
  /** Without one, the tenant keeps the slug that it has in the archive. */
  slug: clearable(slug),
  withCredentials: z.boolean("Must be true or false").default(false),
});

export const importSchema = z.object({
  id,
  name: z.string(),
  size: z.number(),
  status: z.enum(IMPORT_STATUSES),
  slug: z.string().nullable(),
  withCredentials: z.boolean(),
  progress: z.object({ step: z.string(), done: z.number(), total: z.number() }).nullable(),
  importedId: id.nullable(),
  warnings: z.array(z.string()),
  error: z.string().nullable(),
  createdAt: instant,
});

export const announcedImport = importSchema.extend({ upload: signedUpload });

export type NewImport = z.output<typeof newImport>;
export type ImportOrder = z.output<typeof importOrder>;
export type TenantImport = z.output<typeof importSchema>;
export type AnnouncedImport = z.output<typeof announcedImport>;
