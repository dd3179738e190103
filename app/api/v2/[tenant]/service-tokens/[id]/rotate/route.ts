import { serviceTokenRoutes } from "@/lib/features/service-tokens/routes";
import { serve } from "@/lib/http/serve";

export const POST = serve(serviceTokenRoutes.rotate);
