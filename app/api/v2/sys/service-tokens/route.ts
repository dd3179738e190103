import { platformTokenRoutes } from "@/lib/features/service-tokens/routes";
import { serve } from "@/lib/http/serve";

export const GET = serve(platformTokenRoutes.list);
export const POST = serve(platformTokenRoutes.create);
