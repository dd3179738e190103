import {
  BookUser,
  CreditCard,
  Folder,
  KeyRound,
  Layers,
  LayoutDashboard,
  ScrollText,
  Settings,
  ShieldCheck,
  Users,
  Webhook,
} from "lucide-react";
import type { NavigationItem } from "@/components/shell/shell";
import type { PaidService } from "@/lib/features/licenses/services";
import type { TenantPermission } from "@/lib/features/roles/catalogue";

/** An item is hidden without its permission, and shows a lock without its service. */
type Item = NavigationItem & { permission?: TenantPermission; service?: PaidService };

export const NAVIGATION: Item[] = [
  { label: "Overview", path: "", icon: LayoutDashboard },
  {
    label: "Customers",
    path: "/customers",
    icon: BookUser,
    permission: "customers:read",
    service: "customers",
  },
  {
    label: "Workspaces",
    path: "/workspaces",
    icon: Layers,
    permission: "projects:read",
    service: "projects",
  },
  { label: "Files", path: "/files", icon: Folder, permission: "files:read", service: "files" },
  { label: "Members", path: "/members", icon: Users, permission: "users:read" },
  { label: "Roles", path: "/roles", icon: ShieldCheck, permission: "users:read" },
  { label: "Audit log", path: "/audit", icon: ScrollText, permission: "audit:read" },
  { label: "Webhooks", path: "/webhooks", icon: Webhook, permission: "webhooks:write" },
  { label: "Service tokens", path: "/service-tokens", icon: KeyRound, permission: "users:write" },
  { label: "Plan", path: "/plan", icon: CreditCard },
  { label: "Settings", path: "/settings", icon: Settings, permission: "settings:write" },
];
