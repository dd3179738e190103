// The global permissions and roles. Migrating copies them into the database, where the gate
// reads them.

export const TENANT_PERMISSIONS = {
  "customers:read": "See customers",
  "customers:write": "Add, change and delete customers",
  "projects:read": "See the workspaces that they are in",
  "projects:write": "Create workspaces, and work in theirs as far as their role there allows",
  "files:read": "See their own files and those of their workspaces",
  "files:write": "Upload, rename and delete files",
  "webhooks:write": "Manage webhooks",
  "users:read": "See members and invitations",
  "users:write": "Add, invite, change and remove members and service tokens",
  "roles:write": "Create and change roles and permissions",
  "audit:read": "Read the audit log",
  "settings:write": "Change the organisation's settings",
  "billing:write": "Pay for a plan, or ask for a different one",
  "data:export": "Download all the organisation's data, private files and workspaces included",
  "data:delete": "Delete the organisation",
} as const;

export const STAFF_PERMISSIONS = {
  "tenants:read": "See tenants, their users and their audit trails",
  "tenants:write": "Create, change and suspend tenants",
  "tenants:export": "Download a tenant's archive",
  "tenants:delete": "Delete and restore tenants, and set their retention",
  "licenses:write": "Issue, renew and cancel licences",
  "accounts:write": "Lock, sign out and move a tenant's users",
  "impersonation:read": "See the product as a tenant's user, read-only",
  "impersonation:write": "Make changes as a tenant's user",
  "jobs:write": "See failed jobs, and retry them",
  "staff:write": "Manage staff, their roles and the platform's service tokens",
  "system:write": "Lock and unlock the system",
} as const;

export type TenantPermission = keyof typeof TENANT_PERMISSIONS;
export type StaffPermission = keyof typeof STAFF_PERMISSIONS;

type GlobalRole = { description: string } & (
  | { forStaff: true; permissions: StaffPermission[] }
  | { forStaff: false; permissions: TenantPermission[] }
);

export const GLOBAL_ROLES = {
  SUPER_ADMIN: {
    description: "Everything, including staff and the system lock",
    forStaff: true,
    permissions: Object.keys(STAFF_PERMISSIONS) as StaffPermission[],
  },
  PRODUCT_ADMIN: {
    description: "Tenants and their licences",
    forStaff: true,
    permissions: [
      "tenants:read",
      "tenants:write",
      "tenants:export",
      "tenants:delete",
      "licenses:write",
      "accounts:write",
      "impersonation:read",
      "jobs:write",
    ],
  },
  SUPPORT: {
    description: "Reads tenants, and sees the product as their users do",
    forStaff: true,
    permissions: ["tenants:read", "impersonation:read"],
  },
  TENANT_ADMIN: {
    description: "Everything in the organisation",
    forStaff: false,
    permissions: Object.keys(TENANT_PERMISSIONS) as TenantPermission[],
  },
  TENANT_USER: {
    description: "Everyday work, without administration",
    forStaff: false,
    permissions: [
      "customers:read",
      "customers:write",
      "projects:read",
      "projects:write",
      "files:read",
      "files:write",
      "users:read",
    ],
  },
} satisfies Record<string, GlobalRole>;

export type GlobalRoleName = keyof typeof GLOBAL_ROLES;

export function isGlobalPermission(name: string): boolean {
  return Object.hasOwn(TENANT_PERMISSIONS, name) || Object.hasOwn(STAFF_PERMISSIONS, name);
}
