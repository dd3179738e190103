"use client";

import { Building2, Plus } from "lucide-react";
import Link from "next/link";
import { SelectFilter } from "@/components/lists/filters";
import { ListView } from "@/components/lists/list-view";
import { useList } from "@/components/lists/use-list";
import { PLAN_OPTIONS, planLabel, termLabel } from "@/components/subscription/labels";
import { Identity } from "@/components/ui/avatar";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";
import { StatusBadge } from "@/components/ui/status-badge";
import type { Column } from "@/components/ui/table";
import { useDialog } from "@/components/use-dialog";
import type { ListedTenant } from "@/lib/features/console/schemas";
import { humanise } from "@/lib/format";
import { IfAllowed } from "./if-allowed";
import { NewTenantDialog } from "./new-tenant-dialog";
import { TENANT_FILTERS } from "./tenant-filters";

function Users({ users, userCount }: ListedTenant) {
  return (
    <ul className="text-[13px] text-muted">
      {users.map(({ id, name, email }) => (
        <li key={id} title={name} className="truncate">
          {email}
        </li>
      ))}
      {userCount > users.length && <li>and {userCount - users.length} more</li>}
    </ul>
  );
}

const COLUMNS: Column<ListedTenant>[] = [
  {
    header: "Tenant",
    cell: (tenant) => (
      <>
        <Link
          href={`/admin/tenants/${tenant.id}`}
          prefetch={false}
          className="block rounded hover:[&_bdi]:underline"
        >
          <Identity name={tenant.name} detail={tenant.slug} />
        </Link>
        <div className="mt-1 pl-9.5 lg:hidden">
          <p className="text-[13px] sm:hidden">
            {planLabel(tenant.subscription)} · {termLabel(tenant.subscription)}
          </p>
          <Users {...tenant} />
        </div>
      </>
    ),
  },
  { header: "Users", className: "hidden lg:table-cell", cell: (tenant) => <Users {...tenant} /> },
  {
    header: "Plan",
    className: "hidden w-44 sm:table-cell",
    cell: ({ subscription }) => (
      <>
        {planLabel(subscription)}
        <p className="text-[13px] text-muted">{termLabel(subscription)}</p>
      </>
    ),
  },
  { header: "Status", className: "w-28", cell: ({ status }) => <StatusBadge status={status} /> },
];

const STATUSES = ["ACTIVE", "SUSPENDED", "INACTIVE", "DELETED"].map((value) => ({
  value,
  label: humanise(value),
}));
const EXPIRIES = ["7", "30", "90"].map((value) => ({ value, label: `Ends within ${value} days` }));

export function TenantList() {
  const list = useList<ListedTenant>("tenants", TENANT_FILTERS);
  const { parameters } = list;
  const [dialog, open] = useDialog();
  const filters = (
    <>
      <SelectFilter name="status" label="Status" options={STATUSES} parameters={parameters} />
      <SelectFilter name="plan" label="Plan" options={PLAN_OPTIONS} parameters={parameters} />
      <SelectFilter
        name="expiresWithin"
        label="Expiry"
        options={EXPIRIES}
        parameters={parameters}
      />
    </>
  );
  return (
    <>
      <PageHeader
        title="Tenants"
        description="Each tenant's audit log shows that you have seen it here."
      >
        <IfAllowed to="tenants:write">
          <Button
            variant="primary"
            onClick={() => open((close) => <NewTenantDialog onClose={close} />)}
          >
            <Plus /> New tenant
          </Button>
        </IfAllowed>
      </PageHeader>
      <ListView
        noun="tenants"
        list={list}
        columns={COLUMNS}
        filters={filters}
        empty={<EmptyState icon={<Building2 />} title="No tenants yet" />}
      />
      {dialog}
    </>
  );
}
