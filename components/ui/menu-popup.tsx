"use client";

import { DropdownMenu } from "radix-ui";
import { useImperativeHandle, type ReactNode, type Ref } from "react";

export type MenuParts = Pick<typeof DropdownMenu, "Item" | "Separator">;

interface MenuPopupProps {
  id: string;
  button: HTMLElement;
  align: "start" | "end";
  isOpen: boolean;
  isByKeyboard: boolean;
  onClose: () => void;
  children: (parts: MenuParts) => ReactNode;
}

const PARTS: MenuParts = { Item: DropdownMenu.Item, Separator: DropdownMenu.Separator };

/** Gives Radix the button that is on the page already, to stand the menu by and to return the focus to. */
function Existing({ button, ref }: { button: HTMLElement; ref?: Ref<HTMLElement> }) {
  useImperativeHandle(ref, () => button, [button]);
  return null;
}

export function MenuPopup(props: MenuPopupProps) {
  const { id, button, align, isOpen, isByKeyboard, onClose, children } = props;
  return (
    <DropdownMenu.Root modal={false} open={isOpen} onOpenChange={onClose}>
      <DropdownMenu.Trigger asChild>
        <Existing button={button} />
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          id={id}
          aria-labelledby={button.id}
          align={align}
          sideOffset={4}
          collisionPadding={8}
          // The button's own click closes it.
          onPointerDownOutside={(event) => {
            if (button.contains(event.target as Node)) event.preventDefault();
          }}
          // Radix does this too, but was not yet loaded to see the first key.
          onFocus={({ currentTarget, relatedTarget }) => {
            if (isByKeyboard && relatedTarget === button)
              currentTarget.querySelector<HTMLElement>("[role=menuitem]")?.focus();
          }}
          className="z-50 max-h-(--radix-dropdown-menu-content-available-height) max-w-80 min-w-48 overflow-y-auto rounded-lg border bg-surface p-1 shadow-lg outline-none"
        >
          {children(PARTS)}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
