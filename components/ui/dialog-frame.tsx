"use client";

import { X } from "lucide-react";
import { Dialog as Primitive } from "radix-ui";
import { Button } from "./button";
import type { DialogProps } from "./dialog";

export function DialogFrame({
  title,
  description,
  role = "dialog",
  isWide,
  onClose,
  returnTo,
  children,
}: DialogProps & { returnTo: HTMLElement | null }) {
  return (
    <Primitive.Root open onOpenChange={onClose}>
      <Primitive.Portal>
        <Primitive.Overlay className="fixed inset-0 z-40 grid items-start justify-items-center overflow-y-auto bg-black/45 p-4 sm:py-[10vh]">
          <Primitive.Content
            role={role}
            {...(!description && { "aria-describedby": undefined })}
            // A stray click must not throw away what was typed.
            onInteractOutside={(event) => event.preventDefault()}
            onCloseAutoFocus={(event) => {
              event.preventDefault();
              returnTo?.focus();
            }}
            className={`relative w-full min-w-0 rounded-xl border bg-surface p-5 shadow-xl ${isWide ? "max-w-xl" : "max-w-md"}`}
          >
            <Primitive.Title className="pr-8 text-base font-semibold wrap-anywhere">
              {title}
            </Primitive.Title>
            {description && (
              <Primitive.Description className="mt-1 wrap-anywhere text-muted">
                {description}
              </Primitive.Description>
            )}
            <div className="mt-5">{children}</div>
            <Primitive.Close asChild>
              <Button
                variant="ghost"
                size="icon"
                aria-label="Close"
                className="absolute top-4 right-4"
              >
                <X />
              </Button>
            </Primitive.Close>
          </Primitive.Content>
        </Primitive.Overlay>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
