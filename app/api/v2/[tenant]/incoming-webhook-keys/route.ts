import { incomingKeyRoutes } from "@/lib/features/incoming-webhook-keys/routes";
import { serve } from "@/lib/http/serve";

export const GET = serve(incomingKeyRoutes.list);
export const POST = serve(incomingKeyRoutes.create);
