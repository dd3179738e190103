import type { Metadata } from "next";
import { redirect } from "next/navigation";
import { PrefetchedList } from "@/components/lists/prefetched-list";
import { consoleRoutes } from "@/lib/features/console/routes";
import { meRoute } from "@/lib/features/users/routes";
import { load } from "@/lib/http/load";
import { navigationFor } from "./navigation";
import { TENANT_FILTERS } from "./tenant-filters";
import { TenantList } from "./tenant-list";

export const metadata: Metadata = { title: "Tenants" };

export default async function TenantsPage({ searchParams }: PageProps<"/admin">) {
  // Staff land here, whatever their roles open.
  const [first] = navigationFor(await load(meRoute, { tenant: "sys" }));
  if (first?.path !== "") redirect(`/admin${first?.path ?? "/account/profile"}`);
  return (
    <PrefetchedList
      route={consoleRoutes.listTenants}
      path="tenants"
      filters={TENANT_FILTERS}
      params={{ tenant: "sys" }}
      searchParams={await searchParams}
    >
      <TenantList />
    </PrefetchedList>
  );
}
