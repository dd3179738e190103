"use client";

import { useId, type ComponentProps, type ReactNode } from "react";
import { useFormContext } from "react-hook-form";
import { twMerge } from "tailwind-merge";
import { CONTROL, Select } from "../ui/controls";

interface FieldProps {
  name: string;
  label: string;
  hint?: ReactNode;
  isOptional?: boolean;
}

/** Binds a control to its form, label, hint and error. */
function useField({ name, label, hint, isOptional }: FieldProps, isNumber = false) {
  const id = useId();
  const { register, getFieldState, formState } = useFormContext();
  const problem = getFieldState(name, formState).error?.message;
  const note = problem ?? hint;
  const control = {
    ...register(name, { valueAsNumber: isNumber }),
    id,
    "aria-invalid": Boolean(problem),
    "aria-describedby": note ? `${id}-note` : undefined,
  };
  const frame = (element: ReactNode) => (
    <div className="min-w-0 space-y-1.5">
      <div className="flex justify-between gap-3">
        <label htmlFor={id} className="font-medium">
          {label}
        </label>
        {isOptional && <span className="text-[13px] text-muted">Optional</span>}
      </div>
      {element}
      {note && (
        <p id={`${id}-note`} className={`text-[13px] ${problem ? "text-danger" : "text-muted"}`}>
          {note}
        </p>
      )}
    </div>
  );
  return { control, frame };
}

/** Not `type="email"`, with which a browser rewrites the domain: straße.example as strasse.example. */
const ADDRESS_INPUT = {
  type: "text",
  inputMode: "email",
  autoCapitalize: "none",
  autoCorrect: "off",
  spellCheck: false,
} as const;

export function TextField({
  name,
  label,
  hint,
  isOptional,
  ...input
}: FieldProps & ComponentProps<"input">) {
  const { control, frame } = useField({ name, label, hint, isOptional }, input.type === "number");
  const asAddress = input.type === "email" && ADDRESS_INPUT;
  return frame(<input dir="auto" {...input} {...asAddress} {...control} className={CONTROL} />);
}

export function TextAreaField({
  name,
  label,
  hint,
  isOptional,
  ...area
}: FieldProps & ComponentProps<"textarea">) {
  const { control, frame } = useField({ name, label, hint, isOptional });
  const className = twMerge(CONTROL, "h-auto py-2", area.className);
  return frame(<textarea dir="auto" rows={3} {...area} {...control} className={className} />);
}

/** Its value is a `FileList`. */
export function FileField({ accept, ...field }: FieldProps & { accept?: string }) {
  const { control, frame } = useField(field);
  const className = twMerge(
    CONTROL,
    "pl-0 file:mr-3 file:h-full file:bg-subtle file:px-3 file:font-medium",
  );
  return frame(<input type="file" accept={accept} {...control} className={className} />);
}

export function SelectField({
  options,
  ...field
}: FieldProps & Pick<ComponentProps<typeof Select>, "options">) {
  const { control, frame } = useField(field);
  return frame(<Select options={options} {...control} />);
}
