import { customerShare } from "@/lib/features/customers/routes";
import { serve } from "@/lib/http/serve";

export const GET = serve(customerShare.view);
