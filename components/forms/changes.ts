// What an edit has changed, so that saving it leaves alone what others have changed meanwhile.
import { useEffect, useRef } from "react";
import type { FieldValues, Path, PathValue, UseFormReturn } from "react-hook-form";

/** An empty control gives "" or NaN for what began as null, and checkboxes give their own order. */
function canonical(value: unknown): string {
  const isChoices = Array.isArray(value) && value.every((item) => typeof item === "string");
  return JSON.stringify(isChoices ? value.toSorted() : value === "" ? null : (value ?? null));
}

const isSame = (a: unknown, b: unknown): boolean => canonical(a) === canonical(b);

/**
 * Gives `onSave` the fields that differ from the last saved state, and does not call it if none does.
 * When new `defaults` come, the fields that have not been touched follow them.
 */
export function useSaveChanges<Values extends FieldValues>(
  form: UseFormReturn<Values>,
  defaults: Values,
  onSave?: (changes: Partial<Values>) => Promise<unknown>,
) {
  const saved = useRef(defaults);
  const lastDefaults = useRef(defaults);

  useEffect(() => {
    if (!onSave) return;
    for (const name of Object.keys(defaults) as Path<Values>[]) {
      const value = defaults[name] as PathValue<Values, Path<Values>>;
      const isTouched = !isSame(form.getValues(name), saved.current[name]);
      if (isTouched || isSame(value, lastDefaults.current[name])) continue;
      form.setValue(name, value);
      saved.current = { ...saved.current, [name]: value };
    }
    lastDefaults.current = defaults;
  });

  return async (values: Values): Promise<void> => {
    const changed = Object.entries(values).filter(
      ([name, value]) => !isSame(value, saved.current[name]),
    );
    // Fetched late, since the pages for signing in have forms and no toasts.
    if (changed.length === 0) return void (await import("sonner")).toast("No changes to save");
    const changes = Object.fromEntries(changed) as Partial<Values>;
    await onSave?.(changes);
    saved.current = { ...saved.current, ...changes };
  };
}

/** For a list that the API takes whole: this edit's additions and removals, made to its latest state. */
export function reapply<Item>(opened: Item[], edited: Item[], latest: Item[]): Item[] {
  const isIn = (list: Item[], item: Item) =>
    list.some((other) => JSON.stringify(other) === JSON.stringify(item));
  return [
    ...edited.filter((item) => isIn(latest, item) || !isIn(opened, item)),
    ...latest.filter((item) => !isIn(opened, item) && !isIn(edited, item)),
  ];
}

/** The same for an object, by its keys. Where both have changed a key, this edit wins. */
export function reapplyToRecord(opened: object, edited: object, latest: object): object {
  const entries = reapply(Object.entries(opened), Object.entries(edited), Object.entries(latest));
  return Object.fromEntries(entries.toReversed());
}
