import { incomingKeyRoutes } from "@/lib/features/incoming-webhook-keys/routes";
import { serve } from "@/lib/http/serve";

export const DELETE = serve(incomingKeyRoutes.delete);
