import type { License } from "@/lib/features/licenses/schemas";
import { formatDay, formatUtcDay, plural } from "@/lib/format";
import { StatusBadge } from "../ui/status-badge";
import type { Column } from "../ui/table";
import { planLabel, servicesLabel } from "./labels";

export const LICENSE_COLUMNS: Column<License>[] = [
  {
    header: "Plan",
    cell: (license) => (
      <>
        <span className="font-medium">{planLabel(license)}</span>
        <p className="text-[13px] text-muted">
          {license.endsOn
            ? `${formatDay(license.startsOn)} to ${formatUtcDay(license.endsOn)}`
            : `From ${formatUtcDay(license.startsOn)}`}
        </p>
        <p className="text-[13px] text-muted lg:hidden">
          <span className="sm:hidden">{plural(license.maxUsers, "seat")} · </span>
          {servicesLabel(license.services)}
        </p>
      </>
    ),
  },
  {
    header: "Services",
    className: "hidden text-muted lg:table-cell",
    cell: ({ type, services }) => (type === "TRIAL" ? "Every service" : servicesLabel(services)),
  },
  {
    header: "Seats",
    className: "hidden w-28 text-muted sm:table-cell",
    cell: ({ maxUsers }) => plural(maxUsers, "seat"),
  },
  {
    header: "Status",
    className: "w-28",
    cell: ({ status, hasBegun }) => (
      <StatusBadge status={status === "ACTIVE" && !hasBegun ? "PENDING" : status} />
    ),
  },
];
