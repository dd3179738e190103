import { staffRoleRoutes } from "@/lib/features/roles/staff-routes";
import { serve } from "@/lib/http/serve";

export const GET = serve(staffRoleRoutes.get);
export const PATCH = serve(staffRoleRoutes.update);
export const DELETE = serve(staffRoleRoutes.delete);
