import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LogoMark } from "@/components/logo";
import { BRAND } from "@/lib/brand";

// next.config.ts says both in headers too.
export const metadata: Metadata = {
  robots: { index: false, follow: false },
  referrer: "no-referrer",
};

export default function SharedLayout({ children }: { children: ReactNode }) {
  return (
    <div className="mx-auto flex min-h-dvh w-full max-w-2xl flex-col gap-8 px-4 py-8 sm:pt-[12vh]">
      <main className="flex-1">{children}</main>
      <footer className="flex items-center justify-center gap-2 text-[13px] text-muted">
        <LogoMark /> Shared with {BRAND.name}
      </footer>
    </div>
  );
}
