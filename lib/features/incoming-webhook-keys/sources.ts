import type { TenantPermission } from "../roles/catalogue";

/**
 * What other services can post. Each has its route at /api/incoming/<name>. `permission` is for
 * what that route does: only someone who holds it can make a key.
 */
export const INCOMING_SOURCES = {
  "customer-form": { label: "Form that adds customers", permission: "customers:write" },
  "connection-test": { label: "Connection test", permission: "webhooks:write" },
} satisfies Record<string, { label: string; permission: TenantPermission }>;

export type IncomingSource = keyof typeof INCOMING_SOURCES;

export const SOURCE_NAMES = Object.keys(INCOMING_SOURCES) as IncomingSource[];
