import { useQuery } from "@tanstack/react-query";
import { queryKey } from "@/lib/cache/query-key";
import { callApi } from "@/lib/client/api";
import type { Page } from "@/lib/http/paging";
import { useAccount } from "../shell/account";

/** Every page of a short list, oldest first, for the choices in a form. */
export function useAllRows<Row>(
  path: string,
  filters: Record<string, string> = {},
  enabled = true,
) {
  const { owner } = useAccount();
  return useQuery({
    queryKey: queryKey(owner, path, "all", filters),
    enabled,
    queryFn: async () => {
      const rows: Row[] = [];
      for (let cursor: string | null = ""; cursor !== null;) {
        const page: Page<Row> = await callApi(
          "GET",
          `/api/v2/${owner}/${path}?${new URLSearchParams({ ...filters, limit: "100", cursor })}`,
        );
        rows.push(...page.data);
        cursor = page.nextCursor;
      }
      return rows.reverse();
    },
  });
}
