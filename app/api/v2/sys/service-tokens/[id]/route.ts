import { platformTokenRoutes } from "@/lib/features/service-tokens/routes";
import { serve } from "@/lib/http/serve";

export const DELETE = serve(platformTokenRoutes.revoke);
