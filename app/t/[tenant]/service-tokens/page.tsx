import type { Metadata } from "next";
import { PrefetchedList } from "@/components/lists/prefetched-list";
import { ServiceTokenList } from "@/components/service-tokens/service-token-list";
import { serviceTokenRoutes } from "@/lib/features/service-tokens/routes";

export const metadata: Metadata = { title: "Service tokens" };

export default async function ServiceTokensPage({
  params,
  searchParams,
}: PageProps<"/t/[tenant]/service-tokens">) {
  return (
    <PrefetchedList
      route={serviceTokenRoutes.list}
      path="service-tokens"
      params={await params}
      searchParams={await searchParams}
    >
      <ServiceTokenList />
    </PrefetchedList>
  );
}
