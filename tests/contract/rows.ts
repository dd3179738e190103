// Rows for a route to act on, made through the API where that can, else in the table.
import { randomUUID } from "node:crypto";
import { newMember, type Tenant } from "../support/accounts";
import { ok, type Client } from "../support/api";
import { sendBytes } from "../support/workspaces";
import { endpoints, type Endpoint } from "./endpoints";
import { insertSampleRow, sampleBody } from "./samples";

/** `childId` fills a path's second parameter, as in /projects/[id]/tasks/[taskId]. */
export interface Target {
  id?: string;
  childId?: string;
  body?: object;
}

/** With no tenant, this is the /api/v1 form. */
export function call(
  api: Client,
  { method, pattern, route }: Endpoint,
  { tenant = "", id = randomUUID(), childId = id, body = {} }: Target & { tenant?: string } = {},
) {
  const path = pattern
    .replace("v2/[tenant]", tenant ? `v2/${tenant}` : "v1")
    .replace("[id]", id)
    .replace(/\[(\w+)\]/g, (_, name) =>
      name.endsWith("Id") ? childId : encodeURIComponent(sampleBody(route.input)[name] ?? childId),
    );
  const hasBody = !["GET", "DELETE"].includes(method);
  return api.send(method, path, hasBody ? { ...sampleBody(route.input), ...body } : undefined);
}

const creatorAt = (pattern: string) =>
  endpoints.find((other) => other.method === "POST" && other.pattern === pattern);

async function bodyFor({ method, route }: Endpoint, holder: Tenant) {
  const namesUser = method === "POST" && "userId" in sampleBody(route.input);
  return namesUser ? { userId: (await newMember(holder)).userId } : {};
}

async function create(creator: Endpoint, holder: Tenant, id?: string): Promise<string> {
  const row = await ok(call(holder.api, creator, { id, body: await bodyFor(creator, holder) }));
  if (row.upload) {
    await sendBytes(row.upload, "x".repeat(row.size));
    await ok(holder.api.post(`/api/v1/files/${row.id}/complete`));
  }
  return row.id;
}

/** What a test may use up. */
export async function newTarget(endpoint: Endpoint, holder: Tenant): Promise<Target> {
  if (!endpoint.hasId) return {};
  const [, collection, children] = /^(.*)\/\[id\](?:(\/[\w-]+)\/\[)?/.exec(endpoint.pattern)!;
  const creator = creatorAt(collection);
  const id = creator
    ? await create(creator, holder)
    : (await insertSampleRow(endpoint.table!, holder)).id;
  if (endpoint.pattern.endsWith("/restore"))
    await ok(holder.api.delete(`/api/v1/${endpoint.resource}/${id}`));
  const childId =
    children && (await create(creatorAt(`${collection}/[id]${children}`)!, holder, id));
  return { id, childId, body: await bodyFor(endpoint, holder) };
}
