import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useSearchParams } from "next/navigation";
import { useState } from "react";
import { queryKey } from "@/lib/cache/query-key";
import { callApi } from "@/lib/client/api";
import type { Page } from "@/lib/http/paging";
import { useAccount } from "../shell/account";
import { useIsHydrated } from "../use-is-hydrated";
import { pickParameters } from "./list-parameters";

const MOST_REFRESHES = 1000;

/** The search and filters as the address has them, and as the API is asked for them. */
export function useListParameters(filters: readonly string[]) {
  const parameters = pickParameters(Object.fromEntries(useSearchParams()), ["q", ...filters]);
  // These days are the reader's, as in <Time>. The server cannot know that zone, and loads UTC's.
  const hasDays = useIsHydrated() && (parameters.from ?? parameters.to);
  const asked = hasDays
    ? { ...parameters, timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone }
    : parameters;
  return { parameters, asked };
}

/**
 * A paged list at /api/v2/:tenant/<path>. Search and filters live in the address, so a reload or
 * a shared link shows the same rows.
 */
export function useList<Row>(
  path: string,
  filters: readonly string[] = [],
  refreshMs?: number | ((rows: Row[]) => number | false),
) {
  const { owner } = useAccount();
  const { parameters, asked } = useListParameters(filters);

  // The cursors that led to this page. They hold only for the search that they were given for.
  const search = JSON.stringify([path, asked]);
  const [trail, setTrail] = useState({ search, cursors: [] as string[] });
  if (trail.search !== search) setTrail({ search, cursors: [] });
  const cursors = trail.search === search ? trail.cursors : [];
  const cursor = cursors.at(-1);
  const request = cursor ? { ...asked, cursor } : asked;

  const query = useQuery({
    queryKey: queryKey(owner, path, request),
    queryFn: ({ signal }) => {
      const url = `/api/v2/${owner}/${path}?${new URLSearchParams(request)}`;
      return callApi<Page<Row>>("GET", url, undefined, signal);
    },
    placeholderData: keepPreviousData,
    // Not for ever, or a screen that is left open would keep its session from going idle.
    refetchInterval: ({ state }) =>
      state.dataUpdateCount < MOST_REFRESHES &&
      (typeof refreshMs === "function" ? refreshMs(state.data?.data ?? []) : refreshMs),
  });

  const goBack = () => setTrail({ search, cursors: cursors.slice(0, -1) });
  const page = query.isPlaceholderData ? undefined : query.data;
  // The last row of a later page has been deleted.
  if (cursor && page?.data.length === 0) goBack();
  const next = page?.nextCursor;

  return {
    query,
    parameters,
    pageNumber: cursors.length + 1,
    previousPage: cursor ? goBack : undefined,
    nextPage: next ? () => setTrail({ search, cursors: [...cursors, next] }) : undefined,
    /** Goes to where a row that was just created is. */
    showNewest: () => {
      setTrail({ search, cursors: [] });
      setListParameters({ q: "" });
    },
  };
}

export type List<Row> = ReturnType<typeof useList<Row>>;

/** Changes the address without a trip to the server. An empty value removes its parameter. */
export function setListParameters(values: Record<string, string>): void {
  const url = new URL(window.location.href);
  for (const [name, value] of Object.entries(values)) {
    if (value) url.searchParams.set(name, value);
    else url.searchParams.delete(name);
  }
  window.history.replaceState(null, "", url);
}
