import { auditRoutes } from "@/lib/features/audit/routes";
import { serveFile } from "@/lib/http/serve";

export const GET = serveFile(auditRoutes.export);
