"use client";

import { Plus } from "lucide-react";
import { useId, useState } from "react";
import { Button } from "@/components/ui/button";
import { Select } from "@/components/ui/controls";
import type { Source } from "@/lib/csv/columns";

/** As the import's query has it: "1,3|5" is columns 1 and 3, or else column 5. */
export const formatSource = (source: Source): string =>
  source.map((columns) => columns.map((column) => column + 1).join()).join("|");

export const parseSource = (choice: string): Source =>
  choice
    ? choice.split("|").map((joined) => joined.split(",").map((each) => Number(each) - 1))
    : [];

interface ColumnChoiceProps {
  label: string;
  headers: string[];
  source: Source;
  onChange: (source: Source) => void;
}

/** The columns that make up one field, and those that stand in where a row leaves them empty. */
export function ColumnChoice({ label, headers, source, onChange }: ColumnChoiceProps) {
  const id = useId();
  const [isAdding, setIsAdding] = useState(false);
  const [joined = [], ...standIns] = source;
  const titleOf = (column: number) => headers[column] || `Column ${column + 1}`;
  const options = [
    { value: "", label: "No column" },
    ...headers.map((_, column) => ({ value: String(column + 1), label: titleOf(column) })),
  ];
  const values = joined.map((column) => String(column + 1));
  if (isAdding || joined.length === 0) values.push("");

  function choose(place: number, value: string): void {
    const columns = values
      .with(place, value)
      .filter(Boolean)
      .map((each) => Number(each) - 1);
    const others = standIns.filter((other) => other.join() !== columns.join());
    setIsAdding(false);
    onChange(columns.length > 0 ? [columns, ...others] : []);
  }

  return (
    <div className="min-w-0 space-y-1.5">
      <label htmlFor={`${id}-0`} className="block font-medium">
        {label}
      </label>
      {values.map((value, place) => (
        <Select
          key={place}
          id={`${id}-${place}`}
          aria-label={place > 0 ? `${label}, part ${place + 1}` : undefined}
          autoFocus={isAdding && !value}
          value={value}
          options={options}
          onChange={({ target }) => choose(place, target.value)}
        />
      ))}
      {standIns.length > 0 && (
        <p className="text-[13px] wrap-anywhere text-muted">
          If empty: {standIns.map((columns) => columns.map(titleOf).join(" + ")).join(", then ")}
        </p>
      )}
      {!values.includes("") && (
        <Button
          variant="ghost"
          aria-label={`Add a column to ${label}`}
          onClick={() => setIsAdding(true)}
        >
          <Plus /> Add a column
        </Button>
      )}
    </div>
  );
}
