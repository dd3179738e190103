"use client";

import type { Role } from "@/lib/features/roles/schemas";
import { humanise } from "@/lib/format";
import { LoadingChoices } from "../forms/loading-choices";
import { usePicks } from "../forms/use-picks";
import { useAllRows } from "../lists/use-all-rows";

/** The field `roles`, with a tenant's roles or the staff's to choose from. */
export function RolesField() {
  const { data: roles, error } = useAllRows<Role>("roles");
  const { problem, boxFor } = usePicks("roles");
  if (!roles) return <LoadingChoices error={error} />;
  return (
    <fieldset className="min-w-0 space-y-1.5">
      <legend className="font-medium">Roles</legend>
      <div className="max-h-60 divide-y overflow-y-auto rounded-md border">
        {roles.map(({ id, name, description }) => (
          <label key={id} className="flex items-center gap-3 px-3 py-2">
            <input {...boxFor(name)} aria-label={humanise(name)} aria-description={description} />
            <span className="min-w-0 wrap-anywhere">
              {humanise(name)}
              <span className="block text-[13px] text-muted">{description}</span>
            </span>
          </label>
        ))}
      </div>
      <p className={`text-[13px] ${problem ? "text-danger" : "text-muted"}`}>
        {problem ?? "They may do what any of their roles allows."}
      </p>
    </fieldset>
  );
}
