import { customerShare } from "@/lib/features/customers/routes";
import { serve } from "@/lib/http/serve";

export const GET = serve(customerShare.list);
export const POST = serve(customerShare.create);
export const DELETE = serve(customerShare.end);
