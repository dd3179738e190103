import type { Maker } from "@/lib/features/users/schemas";
import { TwoLines, type Column } from "../ui/table";

export function makerColumn<Row extends { createdBy: Maker }>(): Column<Row> {
  return {
    header: "Made by",
    className: "hidden w-56 lg:table-cell",
    cell: ({ createdBy: maker }) =>
      maker ? (
        <TwoLines
          first={maker.hasLeft ? `${maker.name} (has left)` : maker.name}
          second={maker.isService ? "Service token" : maker.email}
        />
      ) : (
        <span className="text-muted">A former user</span>
      ),
  };
}
