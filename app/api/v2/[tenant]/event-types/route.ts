import { webhookRoutes } from "@/lib/features/webhooks/routes";
import { serve } from "@/lib/http/serve";

export const GET = serve(webhookRoutes.eventTypes);
