import type { Metadata } from "next";
import { PrefetchedList } from "@/components/lists/prefetched-list";
import { RoleList } from "@/components/roles/role-list";
import { roleRoutes } from "@/lib/features/roles/routes";

export const metadata: Metadata = { title: "Roles" };

export default async function RolesPage({ params, searchParams }: PageProps<"/t/[tenant]/roles">) {
  return (
    <PrefetchedList
      route={roleRoutes.list}
      path="roles"
      params={await params}
      searchParams={await searchParams}
    >
      <RoleList />
    </PrefetchedList>
  );
}
