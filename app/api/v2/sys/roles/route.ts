import { staffRoleRoutes } from "@/lib/features/roles/staff-routes";
import { serve } from "@/lib/http/serve";

export const GET = serve(staffRoleRoutes.list);
export const POST = serve(staffRoleRoutes.create);
