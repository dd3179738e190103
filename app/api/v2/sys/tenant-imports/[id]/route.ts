import { tenantImportRoutes } from "@/lib/features/tenant-imports/routes";
import { serve } from "@/lib/http/serve";

export const GET = serve(tenantImportRoutes.get);
export const DELETE = serve(tenantImportRoutes.cancel);
