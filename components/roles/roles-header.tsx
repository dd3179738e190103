"use client";

import { Plus } from "lucide-react";
import { useAccount } from "../shell/account";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { PageHeader } from "../ui/page-header";
import type { Column } from "../ui/table";
import { Tabs } from "../ui/tabs";

export const KIND_COLUMN: Column<{ isGlobal: boolean }> = {
  header: "Kind",
  className: "w-24",
  cell: ({ isGlobal }) => (isGlobal ? <Badge>Built in</Badge> : <Badge tone="accent">Yours</Badge>),
};

export function useMayEditRoles(): boolean {
  const { can, tenant } = useAccount();
  return can(tenant ? "roles:write" : "staff:write");
}

export function RolesHeader({ noun, onCreate }: { noun: string; onCreate: () => void }) {
  const [{ home, tenant }, mayEdit] = [useAccount(), useMayEditRoles()];
  return (
    <>
      <PageHeader
        title="Roles"
        description="A role is a set of permissions. The built-in ones cannot be changed."
      >
        {mayEdit && (
          <Button variant="primary" onClick={onCreate}>
            <Plus /> New {noun}
          </Button>
        )}
      </PageHeader>
      {tenant && (
        <Tabs
          label="Roles and permissions"
          base={`${home}/roles`}
          tabs={{ Roles: "", Permissions: "/permissions" }}
        />
      )}
    </>
  );
}
