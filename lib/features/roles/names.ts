import { GLOBAL_ROLES } from "./catalogue";

/** SUPPORT is left out: it is an everyday word, and tenants have roles of that name. */
export const NAMES_KEPT_FROM_TENANTS = Object.keys(GLOBAL_ROLES).filter(
  (name) => name !== "SUPPORT",
);

/** "Tenant admin" is how TENANT_ADMIN is shown, so it would pass for that role. */
export function passesForGlobalRole(name: string, forStaff: boolean): boolean {
  const taken = forStaff ? Object.keys(GLOBAL_ROLES) : NAMES_KEPT_FROM_TENANTS;
  return taken.includes(name.toUpperCase().replace(/[\s-]+/g, "_"));
}
