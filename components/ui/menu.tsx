"use client";

import { Ellipsis, Pencil, Trash2 } from "lucide-react";
import { Slot } from "radix-ui";
import { createContext, use, useId, useState, type ReactNode } from "react";
import { Button } from "./button";
import type { MenuParts } from "./menu-popup";
import { onDemand } from "./on-demand";

interface MenuProps {
  trigger: ReactNode;
  align?: "start" | "end";
  children: ReactNode;
}

const usePopup = onDemand(() => import("./menu-popup"));

const Parts = createContext<MenuParts | null>(null);

function useParts(): MenuParts {
  const parts = use(Parts);
  if (!parts) throw new Error("This belongs inside a Menu.");
  return parts;
}

export function Menu({ trigger, align = "end", children }: MenuProps) {
  const id = useId();
  const [isOpen, setIsOpen] = useState(false);
  const [opening, setOpening] = useState<{ button: HTMLElement; isByKeyboard: boolean }>();
  const popup = usePopup(isOpen);

  function show(shows: boolean, button: HTMLElement, isByKeyboard: boolean): void {
    setOpening({ button, isByKeyboard });
    setIsOpen(shows);
  }

  return (
    <>
      <Slot.Root
        id={`${id}button`}
        aria-haspopup="menu"
        aria-expanded={isOpen}
        aria-controls={isOpen ? id : undefined}
        onClick={({ currentTarget, detail }) => show(!isOpen, currentTarget, detail === 0)}
        onKeyDown={(event) => {
          if (event.key !== "ArrowDown") return;
          event.preventDefault();
          show(true, event.currentTarget, true);
        }}
      >
        {trigger}
      </Slot.Root>
      {opening && popup && (
        <popup.MenuPopup
          {...opening}
          id={id}
          align={align}
          isOpen={isOpen}
          onClose={() => setIsOpen(false)}
        >
          {(parts) => <Parts value={parts}>{children}</Parts>}
        </popup.MenuPopup>
      )}
    </>
  );
}

/** The "…" at the end of a row. */
export function ActionsMenu({ of, children }: { of: string; children: ReactNode }) {
  const trigger = (
    <Button variant="ghost" size="icon" aria-label={`Actions for ${of}`}>
      <Ellipsis />
    </Button>
  );
  return <Menu trigger={trigger}>{children}</Menu>;
}

interface MenuItemProps {
  isDangerous?: boolean;
  onSelect: () => void;
  children: ReactNode;
}

export function MenuItem({ isDangerous, onSelect, children }: MenuItemProps) {
  const { Item } = useParts();
  return (
    <Item
      onSelect={onSelect}
      className={`flex min-h-8 cursor-pointer items-center gap-2 rounded-md px-2 py-1 outline-none data-highlighted:bg-subtle ${isDangerous ? "text-danger" : "[&>svg]:text-muted"}`}
    >
      {children}
    </Item>
  );
}

interface EditAndDeleteProps {
  onEdit: () => void;
  onDelete: () => void;
  /** Further items, which go between the two. */
  children?: ReactNode;
}

export function EditAndDelete({ onEdit, onDelete, children }: EditAndDeleteProps) {
  return (
    <>
      <MenuItem onSelect={onEdit}>
        <Pencil /> Edit
      </MenuItem>
      {children}
      <MenuItem isDangerous onSelect={onDelete}>
        <Trash2 /> Delete
      </MenuItem>
    </>
  );
}

export function MenuSeparator() {
  const { Separator } = useParts();
  return <Separator className="-mx-1 my-1 h-px bg-line" />;
}
