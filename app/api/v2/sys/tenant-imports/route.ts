import { tenantImportRoutes } from "@/lib/features/tenant-imports/routes";
import { serve } from "@/lib/http/serve";

export const GET = serve(tenantImportRoutes.list);
export const POST = serve(tenantImportRoutes.announce);
