"use client";

import { QueryCache, QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { useTheme } from "next-themes";
import { createContext, use, useEffect, useState, type ReactNode } from "react";
import { Toaster } from "sonner";
import { ownerOf } from "@/lib/cache/query-key";
import type { StaffPermission, TenantPermission } from "@/lib/features/roles/catalogue";
import type { Me } from "@/lib/features/users/schemas";
import { homeOf } from "@/lib/home";
import { HttpError } from "@/lib/http/errors";
import { useLayoutResource } from "../use-resource";
import { SignInAgain } from "./sign-in-again";

const AccountContext = createContext<Me | undefined>(undefined);

const isRefusal = (error: Error): boolean => error instanceof HttpError && error.status < 500;

function FreshAccount({ initial, children }: { initial: Me; children: ReactNode }) {
  const me = useLayoutResource(ownerOf(initial), "me", initial);
  return <AccountContext value={me}>{children}</AccountContext>;
}

export function AccountProvider({ me, children }: { me: Me; children: ReactNode }) {
  const router = useRouter();
  const theme = useTheme().resolvedTheme === "dark" ? "dark" : "light";
  const [queryClient] = useState(
    () =>
      new QueryClient({
        defaultOptions: {
          queries: { staleTime: 15_000, retry: (count, error) => !isRefusal(error) && count < 2 },
        },
        queryCache: new QueryCache({
          // The page's own pass through the gate then leads to sign-in, or to the reason.
          onError: (error) => {
            if (error instanceof HttpError && [401, 403].includes(error.status)) router.refresh();
          },
        }),
      }),
  );
  // Back and Forward show a page as it was left, which a change since then may have outdated.
  useEffect(() => {
    const refresh = () => void setTimeout(() => router.refresh());
    window.addEventListener("popstate", refresh);
    return () => window.removeEventListener("popstate", refresh);
  }, [router]);

  return (
    <QueryClientProvider client={queryClient}>
      <FreshAccount initial={me}>
        {children}
        <SignInAgain />
      </FreshAccount>
      {/* Under dialogs, whose buttons it would cover on a phone. */}
      <Toaster theme={theme} style={{ zIndex: 35 }} />
    </QueryClientProvider>
  );
}

/** Who is signed in on this page. `can` only shapes the screen: the server decides by itself. */
export function useAccount() {
  const me = use(AccountContext);
  if (!me) throw new Error("useAccount needs an AccountProvider above it.");
  return {
    ...me,
    /** The tenant in API paths and query keys. */
    owner: ownerOf(me),
    home: homeOf(me),
    can: (permission: TenantPermission | StaffPermission) => me.permissions.includes(permission),
  };
}
