import { z } from "zod";
import { byId } from "@/lib/http/fields";
import { listInput, pageOf } from "@/lib/http/paging";
import { staffRoute } from "@/lib/http/route";
import { announceImport, cancelImport, getImport, listImports, startImport } from "./operations";
import { announcedImport, importOrder, importSchema, newImport } from "./schemas";

const importing = { permission: "tenants:write", service: "administration" } as const;

export const tenantImportRoutes = {
  list: staffRoute({
    ...importing,
    summary: "List the last week's imports of archives",
    input: listInput.omit({ q: true }),
    output: pageOf(importSchema),
    handle: listImports,
  }),
  get: staffRoute({
    ...importing,
    summary: "Get an import, with its progress, its warnings or why it failed",
    input: byId,
    output: importSchema,
    handle: getImport,
  }),
  announce: staffRoute({
    ...importing,
    summary: "Announce a tenant's archive, and get the URL to send its bytes to",
    isSensitive: true,
    input: newImport,
    output: announcedImport,
    status: 201,
    handle: announceImport,
  }),
  start: staffRoute({
    ...importing,
    summary: "Start the job that makes a new tenant from an uploaded archive",
    isSensitive: true,
    input: importOrder,
    output: importSchema,
    handle: startImport,
  }),
  cancel: staffRoute({
    ...importing,
    summary: "Cancel an import that has not ended, and remove its archive",
    input: byId,
    output: z.void(),
    status: 204,
    handle: cancelImport,
  }),
};
