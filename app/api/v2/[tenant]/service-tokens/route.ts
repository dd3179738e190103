import { serviceTokenRoutes } from "@/lib/features/service-tokens/routes";
import { serve } from "@/lib/http/serve";

export const GET = serve(serviceTokenRoutes.list);
export const POST = serve(serviceTokenRoutes.create);
