import { useQueryClient } from "@tanstack/react-query";
import { toast } from "sonner";
import { queryKey } from "@/lib/cache/query-key";
import { callApi, leavePage, signInAgainUrl, type Method } from "@/lib/client/api";
import { describeError } from "@/lib/client/describe-error";
import { useAccount } from "./shell/account";

/**
 * Changes something in this page's tenant, then reloads the lists of the resources named.
 * Paths start after /api/v2/:tenant/.
 */
export function useChange(...resources: string[]) {
  const { owner } = useAccount();
  const queryClient = useQueryClient();
  return async <Answer>(method: Method, path: string, body?: object, done?: string) => {
    const answer = await callApi<Answer>(method, `/api/v2/${owner}/${path}`, body);
    await Promise.all(
      resources.map((name) => queryClient.invalidateQueries({ queryKey: queryKey(owner, name) })),
    );
    if (done) toast.success(done);
    return answer;
  };
}

/** Reads something as it is now, past every cache. Paths are as for `useChange`. */
export function useLatest() {
  const { owner } = useAccount();
  return <Answer>(path: string) => callApi<Answer>("GET", `/api/v2/${owner}/${path}`);
}

/** For a change that has no form in which to show its error. */
export function toastError(error: unknown): void {
  const url = signInAgainUrl(error);
  toast.error(describeError(error), {
    action: url && { label: "Sign in again", onClick: () => void leavePage(url) },
  });
}
