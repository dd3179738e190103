import { authRoutes } from "@/lib/auth/routes";
import { serve } from "@/lib/http/serve";

export const GET = serve(authRoutes.signUpRules);
export const POST = serve(authRoutes.signUp);
