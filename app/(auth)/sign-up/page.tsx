import type { Metadata } from "next";
import Link from "next/link";
import { pickParameters } from "@/components/lists/list-parameters";
import { Notice } from "@/components/ui/notice";
import { authRoutes } from "@/lib/auth/routes";
import { TRIAL } from "@/lib/features/licenses/plans";
import { oauthRoutes } from "@/lib/features/oauth/routes";
import { homeOf } from "@/lib/home";
import { load } from "@/lib/http/load";
import { AuthCard } from "../auth-card";
import { OtherWaysIn } from "../other-ways-in";
import { SignUpForm } from "./sign-up-form";

export const metadata: Metadata = { title: "Create your account" };

export default async function SignUpPage({ searchParams }: PageProps<"/sign-up">) {
  const target = pickParameters(await searchParams, ["next"]);
  const [signedIn] = (await load(authRoutes.heldAccounts)).data;
  const footer = (
    <>
      Have an account?{" "}
      <Link href="/sign-in" className="link">
        Sign in
      </Link>
    </>
  );
  const { mayFound } = await load(authRoutes.signUpRules);
  const description = mayFound
    ? `Free for ${TRIAL.days} days, for up to ${TRIAL.seats} people.`
    : "Join your organisation with your work address.";
  return (
    <AuthCard title="Create your account" description={description} footer={footer}>
      {signedIn && (
        <div className="mb-4">
          <Notice tone="warning">
            <p>
              You are signed in as {signedIn.user.email}. This form makes a separate account.{" "}
              <a href={homeOf(signedIn)} className="font-medium underline">
                Go to your dashboard
              </a>
            </p>
          </Notice>
        </div>
      )}
      <SignUpForm {...target} mayFound={mayFound} />
      <OtherWaysIn providers={await load(oauthRoutes.providers)} />
    </AuthCard>
  );
}
