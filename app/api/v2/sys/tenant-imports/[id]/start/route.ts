import { tenantImportRoutes } from "@/lib/features/tenant-imports/routes";
import { serve } from "@/lib/http/serve";

export const POST = serve(tenantImportRoutes.start);
