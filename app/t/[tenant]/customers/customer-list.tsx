"use client";

import { BookUser, Link2, Plus, Upload } from "lucide-react";
import { DownloadButton } from "@/components/download-button";
import { DeleteDialog } from "@/components/forms/delete-dialog";
import { ListView } from "@/components/lists/list-view";
import { useList } from "@/components/lists/use-list";
import { ShareDialog } from "@/components/row-sharing/share-dialog";
import { useAccount } from "@/components/shell/account";
import { Identity } from "@/components/ui/avatar";
import { Button, ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { ActionsMenu, EditAndDelete, MenuItem } from "@/components/ui/menu";
import { PageHeader } from "@/components/ui/page-header";
import { actionsColumn, createdColumn, type Column } from "@/components/ui/table";
import { useDialog } from "@/components/use-dialog";
import type { Customer } from "@/lib/features/customers/schemas";
import { CustomerDialog } from "./customer-dialog";

const COLUMNS: Column<Customer>[] = [
  { header: "Customer", cell: ({ name, email }) => <Identity name={name} detail={email} /> },
  {
    header: "Notes",
    className: "hidden text-muted lg:table-cell",
    cell: ({ notes }) => (
      <p dir="auto" title={notes ?? undefined} className="truncate">
        {notes}
      </p>
    ),
  },
  createdColumn("Added"),
];

export function CustomerList() {
  const { can, home } = useAccount();
  const canWrite = can("customers:write");
  const list = useList<Customer>("customers");
  const [dialog, open] = useDialog();

  const create = () =>
    open((close) => <CustomerDialog onClose={close} onCreated={list.showNewest} />);
  const share = (customer: Customer) =>
    open((close) => (
      <ShareDialog
        resource="customers"
        row={customer}
        description="Anyone with a link can read the name and email, without signing in. Your notes stay private."
        onClose={close}
      />
    ));
  const actions = actionsColumn<Customer>((customer) => (
    <ActionsMenu of={customer.name}>
      <EditAndDelete
        onEdit={() => open((close) => <CustomerDialog customer={customer} onClose={close} />)}
        onDelete={() =>
          open((close) => (
            <DeleteDialog resource="customers" noun="customer" row={customer} onClose={close} />
          ))
        }
      >
        <MenuItem onSelect={() => share(customer)}>
          <Link2 /> Share
        </MenuItem>
      </EditAndDelete>
    </ActionsMenu>
  ));

  return (
    <>
      <PageHeader title="Customers" description="The people and companies that you work with.">
        <DownloadButton path="customers/export">Export</DownloadButton>
        {canWrite && (
          <ButtonLink href={`${home}/customers/import`} prefetch={false}>
            <Upload /> Import
          </ButtonLink>
        )}
        {canWrite && (
          <Button variant="primary" onClick={create}>
            <Plus /> New customer
          </Button>
        )}
      </PageHeader>
      <ListView
        noun="customers"
        list={list}
        columns={canWrite ? [...COLUMNS, actions] : COLUMNS}
        empty={
          <EmptyState icon={<BookUser />} title="No customers yet">
            The ones that your organisation adds will be listed here.
          </EmptyState>
        }
      />
      {dialog}
    </>
  );
}
