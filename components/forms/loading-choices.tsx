import { describeError } from "@/lib/client/describe-error";
import { Notice } from "../ui/notice";

/** In the place of choices that have not come. */
export function LoadingChoices({ error }: { error: Error | null }) {
  if (error) return <Notice tone="danger">{describeError(error)}</Notice>;
  return <div aria-busy className="h-40 rounded-lg bg-subtle motion-safe:animate-pulse" />;
}
