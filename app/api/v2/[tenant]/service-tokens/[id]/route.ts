import { serviceTokenRoutes } from "@/lib/features/service-tokens/routes";
import { serve } from "@/lib/http/serve";

export const DELETE = serve(serviceTokenRoutes.revoke);
