import { z } from "zod";
import { clearable, id, instant, line, text } from "@/lib/http/fields";
import { listInput } from "@/lib/http/paging";
import { signedUpload } from "@/lib/storage/schemas";
import { FILE_STATUSES } from "./table";

const sizeError = "Must be a whole number of bytes";

export const newFile = z.object({
  name: line(255),
  size: z.int(sizeError).min(0, sizeError),
  contentType: clearable(text(255)),
  /** Without one, the file is personal. */
  workspaceId: id.nullish(),
});

export const fileChange = z.object({ id, name: line(255) });

export const fileFilters = listInput.extend({
  workspaceId: z.union([id, z.literal("personal")], "Must be an id, or personal").optional(),
  status: z.enum(FILE_STATUSES, "Must be STORED or UPLOADING").default("STORED"),
});

export const fileSchema = z.object({
  id,
  name: z.string(),
  size: z.number(),
  contentType: z.string(),
  status: z.enum(FILE_STATUSES),
  ownerId: id,
  workspaceId: id.nullable(),
  createdAt: instant,
});

export const announcedFile = fileSchema.extend({ upload: signedUpload });

export const usageSchema = z.object({ usedBytes: z.number(), quotaBytes: z.number() });

export type NewFile = z.output<typeof newFile>;
export type FileFilters = z.output<typeof fileFilters>;
export type StoredFile = z.output<typeof fileSchema>;
export type AnnouncedFile = z.output<typeof announcedFile>;
export type StorageUsage = z.output<typeof usageSchema>;
