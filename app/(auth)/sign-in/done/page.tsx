import type { Metadata } from "next";
import { ButtonLink } from "@/components/ui/button";
import { AuthCard } from "../../auth-card";

export const metadata: Metadata = { title: "Signed in" };

/** For a sign-in that a form in another tab is waiting for. */
export default function SignedInPage() {
  return (
    <AuthCard
      title="Go back to your other tab"
      description="You are signed in on this browser, and what you were doing there goes on. You can close this tab."
    >
      <ButtonLink href="/dashboard" prefetch={false} size="large" className="w-full">
        Go to your dashboard
      </ButtonLink>
    </AuthCard>
  );
}
