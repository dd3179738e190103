import type { Metadata } from "next";
import { PrefetchedList } from "@/components/lists/prefetched-list";
import { ServiceTokenList } from "@/components/service-tokens/service-token-list";
import { platformTokenRoutes } from "@/lib/features/service-tokens/routes";

export const metadata: Metadata = { title: "Service tokens" };

export default async function PlatformTokensPage({
  searchParams,
}: PageProps<"/admin/service-tokens">) {
  return (
    <PrefetchedList
      route={platformTokenRoutes.list}
      path="service-tokens"
      params={{ tenant: "sys" }}
      searchParams={await searchParams}
    >
      <ServiceTokenList />
    </PrefetchedList>
  );
}
