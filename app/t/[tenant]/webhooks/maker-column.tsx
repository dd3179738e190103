import { TwoLines, type Column } from "@/components/ui/table";
import type { Maker } from "@/lib/features/users/schemas";

export function makerColumn<Row extends { createdBy: Maker }>(): Column<Row> {
  return {
    header: "Made by",
    className: "hidden w-56 lg:table-cell",
    cell: ({ createdBy: maker }) =>
      maker ? (
        <TwoLines
          first={maker.hasLeft ? `${maker.name} (has left)` : maker.name}
          second={maker.email}
        />
      ) : (
        <span className="text-muted">A former user</span>
      ),
  };
}
