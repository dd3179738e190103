import { staffRoutes } from "@/lib/features/console/staff-routes";
import { serve } from "@/lib/http/serve";

export const GET = serve(staffRoutes.get);
export const PATCH = serve(staffRoutes.update);
export const DELETE = serve(staffRoutes.delete);
