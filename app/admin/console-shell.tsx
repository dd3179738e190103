"use client";

import type { ReactNode } from "react";
import { useAccount } from "@/components/shell/account";
import { Shell } from "@/components/shell/shell";
import { navigationFor } from "./navigation";

export function ConsoleShell({ children }: { children: ReactNode }) {
  return <Shell navigation={navigationFor(useAccount())}>{children}</Shell>;
}
