import type { FileRoute, Route, StreamRoute } from "@/lib/http/route";

export interface Endpoint {
  method: string;
  /** As OpenAPI writes it: `/api/v2/{tenant}/customers`. */
  path: string;
  route: Route | FileRoute | StreamRoute;
}

type Handlers = Record<string, { route?: Endpoint["route"] } | undefined>;

/** The route files themselves, so that there is no second list. next-auth's own paths have no `route`. */
export async function findEndpoints(): Promise<Endpoint[]> {
  const files = import.meta.glob("/app/api/**/route.ts") as Record<string, () => Promise<Handlers>>;
  const endpoints: Endpoint[] = [];
  for (const [file, load] of Object.entries(files)) {
    if (file.includes("[...missing]")) continue;
    const path = file
      .slice("/app".length, -"/route.ts".length)
      .replace(/\[+(?:\.\.\.)?(\w+)\]+/g, "{$1}");
    const handlers = await load();
    for (const method of ["GET", "POST", "PUT", "PATCH", "DELETE"]) {
      const route = handlers[method]?.route;
      if (route) endpoints.push({ method, path, route });
    }
  }
  return endpoints.sort((a, b) => (a.path < b.path ? -1 : Number(a.path > b.path)));
}

/** The path's first segment after the tenant, or after `sys`: what a scope and an event's type name. */
export const resourceOf = ({ path }: Endpoint): string | undefined =>
  /^\/api\/v2\/[^/]+\/([a-z0-9-]+)/.exec(path)?.[1];
