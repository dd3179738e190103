"use client";

import type { ReactNode } from "react";
import { useAccount } from "@/components/shell/account";
import type { StaffPermission } from "@/lib/features/roles/catalogue";

/** Leaves a control out for staff who lack the permission that its route needs. */
export function IfAllowed({ to, children }: { to: StaffPermission; children: ReactNode }) {
  return useAccount().can(to) && children;
}
