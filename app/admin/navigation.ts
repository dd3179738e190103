import {
  ArchiveRestore,
  Building2,
  ChartColumn,
  Inbox,
  KeyRound,
  ListRestart,
  Server,
  ShieldCheck,
  UserCog,
} from "lucide-react";
import type { NavigationItem } from "@/components/shell/shell";
import type { StaffPermission } from "@/lib/features/roles/catalogue";

const NAVIGATION: (NavigationItem & { permission: StaffPermission; or?: StaffPermission })[] = [
  { label: "Tenants", path: "", section: "/tenants", icon: Building2, permission: "tenants:read" },
  { label: "Overview", path: "/overview", icon: ChartColumn, permission: "tenants:read" },
  { label: "Requests", path: "/requests", icon: Inbox, permission: "tenants:read" },
  { label: "Imports", path: "/imports", icon: ArchiveRestore, permission: "tenants:write" },
  { label: "Jobs", path: "/jobs", icon: ListRestart, permission: "jobs:write" },
  { label: "Staff", path: "/staff", icon: UserCog, permission: "staff:write" },
  { label: "Roles", path: "/roles", icon: ShieldCheck, permission: "staff:write" },
  { label: "Service tokens", path: "/service-tokens", icon: KeyRound, permission: "staff:write" },
  { label: "System", path: "/system", icon: Server, permission: "system:write", or: "staff:write" },
];

export function navigationFor({ permissions }: { permissions: string[] }): NavigationItem[] {
  return NAVIGATION.filter((item) =>
    permissions.some((held) => held === item.permission || held === item.or),
  );
}
