import { connectionTestRoute } from "@/lib/features/incoming-webhook-keys/routes";
import { serveStream } from "@/lib/http/serve";

export const POST = serveStream(connectionTestRoute);
