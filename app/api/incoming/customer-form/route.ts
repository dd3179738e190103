import { customerFormRoute } from "@/lib/features/customers/routes";
import { serveStream } from "@/lib/http/serve";

export const POST = serveStream(customerFormRoute);
