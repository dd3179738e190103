import type { Metadata } from "next";
import Link from "next/link";
import { pickParameters } from "@/components/lists/list-parameters";
import { Notice } from "@/components/ui/notice";
import { describeCode } from "@/lib/client/describe-error";
import { oauthRoutes } from "@/lib/features/oauth/routes";
import { load } from "@/lib/http/load";
import { AuthCard } from "../auth-card";
import { OtherWaysIn } from "../other-ways-in";
import { SignInForm } from "./sign-in-form";

export const metadata: Metadata = { title: "Sign in" };

export default async function SignInPage({ searchParams }: PageProps<"/sign-in">) {
  // `error` is next-auth's, and `code` ours. Only known codes are put into words.
  const { code, error, by, ...target } = pickParameters(await searchParams, [
    "next",
    "tenant",
    "code",
    "error",
    "by",
  ]);
  const problem = describeCode(code) ?? (error && describeCode("OAUTH_FAILED"));
  const footer = (
    <>
      New here?{" "}
      <Link
        href={{ pathname: "/sign-up", query: target.next ? { next: target.next } : undefined }}
        className="link"
      >
        Create an account
      </Link>
    </>
  );
  return (
    <AuthCard title="Sign in" footer={footer}>
      {problem && (
        <div className="mb-4">
          <Notice tone="warning">{problem}</Notice>
        </div>
      )}
      <SignInForm startsByLink={by === "link"} {...target} />
      <OtherWaysIn hasAccount providers={await load(oauthRoutes.providers)} {...target} />
    </AuthCard>
  );
}
