import type { Metadata } from "next";
import { PrefetchedList } from "@/components/lists/prefetched-list";
import { RoleList } from "@/components/roles/role-list";
import { staffRoleRoutes } from "@/lib/features/roles/staff-routes";

export const metadata: Metadata = { title: "Roles" };

export default async function StaffRolesPage({ searchParams }: PageProps<"/admin/roles">) {
  return (
    <PrefetchedList
      route={staffRoleRoutes.list}
      path="roles"
      params={{ tenant: "sys" }}
      searchParams={await searchParams}
    >
      <RoleList />
    </PrefetchedList>
  );
}
