"use client";

import { useId, useState } from "react";
import { CONTROL, type Option } from "../ui/controls";
import { usePicks } from "./use-picks";

interface GroupedPickerProps {
  name: string;
  /** In the plural, such as "Scopes". */
  label: string;
  groups: { label: string; options: Option[] }[];
  /** For the box in which values that are not listed can be typed. */
  otherHint: string;
}

/** A long list of checkboxes, a row for each group. */
export function GroupedPicker({ name, label, groups, otherHint }: GroupedPickerProps) {
  const id = useId();
  const { picked, setPicked, problem, boxFor } = usePicks(name);
  const listed = new Set(groups.flatMap(({ options }) => options.map(({ value }) => value)));
  const [typed, setTyped] = useState(picked.filter((value) => !listed.has(value)).join(" "));
  const wordsOf = (text: string) => text.split(/[\s,]+/).filter(Boolean);

  function type(text: string): void {
    const ticked = picked.filter((value) => !wordsOf(typed).includes(value));
    setPicked([...new Set([...ticked, ...wordsOf(text)])]);
    setTyped(text);
  }
  return (
    <fieldset className="min-w-0 space-y-1.5">
      <legend className="flex w-full justify-between font-medium">
        {label} <span className="text-[13px] font-normal text-muted">{picked.length} picked</span>
      </legend>
      <div className="max-h-60 divide-y overflow-y-auto rounded-md border">
        {groups.map((group) => (
          <div key={group.label} className="gap-3 px-3 py-1.5 sm:flex">
            <p className="shrink-0 wrap-anywhere sm:w-44">{group.label}</p>
            <div className="flex flex-wrap gap-x-4 gap-y-1">
              {group.options.map((option) => (
                <label
                  key={option.value}
                  className="flex min-h-6 items-center gap-1.5 text-[13px] text-muted"
                >
                  <input {...boxFor(option.value)} aria-label={option.value} />
                  {option.label}
                </label>
              ))}
            </div>
          </div>
        ))}
      </div>
      <label htmlFor={id} className="block pt-1.5 font-medium">
        Other {label.toLowerCase()}
      </label>
      <input
        id={id}
        value={typed}
        onChange={({ target }) => type(target.value)}
        aria-describedby={`${id}-note`}
        autoComplete="off"
        autoCapitalize="none"
        spellCheck={false}
        className={CONTROL}
      />
      <p id={`${id}-note`} className={`text-[13px] ${problem ? "text-danger" : "text-muted"}`}>
        {problem ?? otherHint}
      </p>
    </fieldset>
  );
}
