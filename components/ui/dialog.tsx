"use client";

import { useState, type ReactNode } from "react";
import { onDemand } from "./on-demand";

export interface DialogProps {
  title: string;
  description?: ReactNode;
  role?: "dialog" | "alertdialog";
  isWide?: boolean;
  onClose: () => void;
  children: ReactNode;
}

/** What had the focus before a dialog. For an item of a menu, which is gone by then, its button. */
function opener(): HTMLElement | null {
  // A dialog that is open from the start is rendered on the server too.
  if (typeof document === "undefined") return null;
  const focused = document.activeElement as HTMLElement | null;
  const menuButton = focused?.closest("[role=menu]")?.getAttribute("aria-labelledby");
  return menuButton ? document.getElementById(menuButton) : focused;
}

const useFrame = onDemand(() => import("./dialog-frame"));

/** Open for as long as it is rendered. */
export function Dialog(props: DialogProps) {
  const [returnTo] = useState(opener);
  const frame = useFrame(true);
  return frame && <frame.DialogFrame {...props} returnTo={returnTo} />;
}
