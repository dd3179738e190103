"use client";

import { Inbox, X } from "lucide-react";
import Link from "next/link";
import { ListView } from "@/components/lists/list-view";
import { useList } from "@/components/lists/use-list";
import { wishLabel } from "@/components/subscription/request-notice";
import { useAccount } from "@/components/shell/account";
import { Identity } from "@/components/ui/avatar";
import { EmptyState } from "@/components/ui/empty-state";
import { ActionsMenu, MenuItem } from "@/components/ui/menu";
import { PageHeader } from "@/components/ui/page-header";
import { actionsColumn, TwoLines, type Column } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import { useDialog } from "@/components/use-dialog";
import type { ListedRequest } from "@/lib/features/console/schemas";
import { DismissRequestDialog } from "../dismiss-request-dialog";

const COLUMNS: Column<ListedRequest>[] = [
  {
    header: "Tenant",
    cell: (request) => (
      <Link href={`/admin/tenants/${request.tenantId}`} prefetch={false} className="block rounded">
        <Identity name={request.tenantName} detail={request.askedByEmail} />
        <p className="mt-1 pl-9.5 text-[13px] sm:hidden">{wishLabel(request)}</p>
      </Link>
    ),
  },
  {
    header: "Asks for",
    className: "hidden sm:table-cell",
    cell: (request) => <TwoLines first={wishLabel(request)} second={request.message} />,
  },
  {
    header: "Asked",
    className: "hidden w-32 text-muted lg:table-cell",
    cell: ({ createdAt }) => <Time at={createdAt} />,
  },
];

export function RequestList() {
  const list = useList<ListedRequest>("upgrade-requests");
  const mayDismiss = useAccount().can("licenses:write");
  const [dialog, open] = useDialog();
  const actions = actionsColumn<ListedRequest>((request) => (
    <ActionsMenu of={request.tenantName}>
      <MenuItem
        isDangerous
        onSelect={() => open((close) => <DismissRequestDialog request={request} onClose={close} />)}
      >
        <X /> Dismiss
      </MenuItem>
    </ActionsMenu>
  ));
  return (
    <>
      <PageHeader
        title="Requests"
        description="Tenants that ask to upgrade. A new licence closes the request."
      />
      <ListView
        noun="requests"
        list={list}
        columns={mayDismiss ? [...COLUMNS, actions] : COLUMNS}
        empty={<EmptyState icon={<Inbox />} title="No open requests" />}
      />
      {dialog}
    </>
  );
}
