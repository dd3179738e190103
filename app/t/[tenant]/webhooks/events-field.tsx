"use client";

import { GroupedPicker } from "@/components/forms/grouped-picker";
import { LoadingChoices } from "@/components/forms/loading-choices";
import { useAllRows } from "@/components/lists/use-all-rows";

export function EventsField() {
  const { data, error } = useAllRows<{ type: string }>("event-types");
  if (!data) return <LoadingChoices error={error} />;
  const types = data.map(({ type }) => type.split(".")).toReversed();
  const groups = [...new Set(types.map(([resource = ""]) => resource))].map((resource) => ({
    label: resource,
    options: [
      { value: `${resource}.*`, label: "all" },
      ...types
        .filter(([of]) => of === resource)
        .map(([, action = ""]) => ({ value: `${resource}.${action}`, label: action })),
    ],
  }));
  return (
    <GroupedPicker
      name="events"
      label="Events"
      groups={[{ label: "Everything", options: [{ value: "*", label: "all events" }] }, ...groups]}
      otherHint="Types that are not listed, with spaces between."
    />
  );
}
