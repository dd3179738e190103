"use client";

import { useQuery } from "@tanstack/react-query";
import { Building2, Check, ChevronsUpDown, UserPlus } from "lucide-react";
import dynamic from "next/dynamic";
import type { HeldAccountView } from "@/lib/auth/schemas";
import { ownerOf, queryKey } from "@/lib/cache/query-key";
import { callApi, leavePage } from "@/lib/client/api";
import { homeOf } from "@/lib/home";
import { LogoMark } from "../logo";
import { Identity } from "../ui/avatar";
import { Menu, MenuItem, MenuSeparator } from "../ui/menu";
import { useDialog } from "../use-dialog";
import { useAccount } from "./account";

// It would bring the form library into every page's first load.
const NewOrganisationDialog = dynamic(() => import("./new-organisation-dialog"));

const nameOf = ({ tenant }: HeldAccountView): string => tenant?.name ?? "Staff console";

/** Every account that this browser is signed in to. It is fetched when a menu opens. */
export function useHeldAccounts(): HeldAccountView[] {
  const me = useAccount();
  const { data } = useQuery({
    queryKey: queryKey(me.owner, "held-accounts"),
    queryFn: () => callApi<{ data: HeldAccountView[] }>("GET", "/api/v1/auth/accounts"),
    staleTime: 0,
  });
  return data?.data ?? [me];
}

function Accounts() {
  const { owner } = useAccount();
  return useHeldAccounts().map((account) => (
    <MenuItem key={account.user.id} onSelect={() => void leavePage(homeOf(account))}>
      <Identity name={nameOf(account)} detail={account.user.email} />
      {ownerOf(account) === owner && (
        <Check role="img" aria-label="(current)" className="ml-auto" />
      )}
    </MenuItem>
  ));
}

export function AccountSwitcher() {
  const me = useAccount();
  const [dialog, open] = useDialog();
  const trigger = (
    <button className="flex h-10 min-w-0 items-center gap-2.5 rounded-lg px-2 hover:bg-subtle md:flex-1">
      <LogoMark />
      <span className="sr-only">Switch account: </span>
      <bdi className="truncate font-semibold">{nameOf(me)}</bdi>
      <ChevronsUpDown className="ml-auto text-muted" />
    </button>
  );
  return (
    <>
      <Menu trigger={trigger} align="start">
        <Accounts />
        <MenuSeparator />
        <MenuItem onSelect={() => void leavePage("/sign-in")}>
          <UserPlus /> Add an account
        </MenuItem>
        {me.mayFound && (
          <MenuItem onSelect={() => open((close) => <NewOrganisationDialog onClose={close} />)}>
            <Building2 /> Create an organisation
          </MenuItem>
        )}
      </Menu>
      {dialog}
    </>
  );
}
