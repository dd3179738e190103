import { humanise } from "@/lib/format";

export function rolesLabel({ role, roles }: { role: string | null; roles?: string[] }): string {
  return (roles ?? (role ? [role] : [])).map(humanise).join(", ") || "No role";
}
