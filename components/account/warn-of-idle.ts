import { toast } from "sonner";

/** For the `warnings` in the answer that makes a token or a webhook. */
export function warnOfIdle<Answer extends { warnings?: string[] }>(answer: Answer): Answer {
  if (answer.warnings?.length)
    toast.warning(`Saved, but nothing here matches ${answer.warnings.join(", ")}`, {
      duration: 15_000,
    });
  return answer;
}
