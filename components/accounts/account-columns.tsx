import type { User } from "@/lib/features/users/schemas";
import { Identity } from "../ui/avatar";
import { StatusBadge } from "../ui/status-badge";
import type { Column } from "../ui/table";
import { rolesLabel } from "./role-names";

function statusOf({ locked, status, emailVerified }: User) {
  if (locked) return <StatusBadge status="LOCKED" />;
  return <StatusBadge status={status === "ACTIVE" && !emailVerified ? "UNCONFIRMED" : status} />;
}

/** For a tenant's members, and for staff. */
export const ACCOUNT_COLUMNS: Column<User>[] = [
  {
    header: "Name",
    cell: (user) => (
      <>
        <Identity name={user.name} detail={user.email} />
        <p className="mt-1 flex items-center gap-2 pl-9.5 text-[13px] text-muted sm:hidden">
          <span className="truncate">{rolesLabel(user)}</span> {statusOf(user)}
        </p>
      </>
    ),
  },
  {
    header: "Roles",
    className: "hidden w-56 whitespace-normal wrap-anywhere sm:table-cell",
    cell: rolesLabel,
  },
  { header: "Status", className: "hidden w-32 sm:table-cell", cell: statusOf },
];
