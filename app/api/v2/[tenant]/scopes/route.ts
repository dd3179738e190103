import { tokenRoutes } from "@/lib/features/tokens/routes";
import { serve } from "@/lib/http/serve";

export const GET = serve(tokenRoutes.scopes);
