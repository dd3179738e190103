import { useController } from "react-hook-form";

/** A field that is a list of strings. It keeps their order, and those for which no box is shown. */
export function usePicks(name: string) {
  const { field, fieldState } = useController<Record<string, string[]>>({ name });
  const picked = field.value;
  return {
    picked,
    setPicked: field.onChange,
    problem: fieldState.error?.message,
    boxFor: (value: string) =>
      ({
        type: "checkbox",
        name,
        checked: picked.includes(value),
        onChange: () =>
          field.onChange(
            picked.includes(value) ? picked.filter((one) => one !== value) : [...picked, value],
          ),
        className: "size-4 shrink-0 accent-accent",
      }) as const,
  };
}
