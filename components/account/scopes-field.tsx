"use client";

import type { TokenKind } from "@/lib/features/tokens/format";
import type { ScopeChoice } from "@/lib/features/tokens/schemas";
import { GroupedPicker } from "../forms/grouped-picker";
import { LoadingChoices } from "../forms/loading-choices";
import { useAllRows } from "../lists/use-all-rows";
import { useAccount } from "../shell/account";

export function ScopesField({ kind }: { kind: TokenKind }) {
  const { data, error } = useAllRows<ScopeChoice>("scopes", { for: kind });
  const example = useAccount().tenant ? "read:workspace:<id>" : "read:tenants:<id>";
  if (!data) return <LoadingChoices error={error} />;
  const groups = data.toReversed().map(({ resource, verbs }) => ({
    label: resource,
    options: verbs.map((verb) => ({ value: `${verb}:${resource}`, label: verb })),
  }));
  return (
    <GroupedPicker
      name="scopes"
      label="Scopes"
      groups={groups}
      otherHint={`For just one row, such as ${example}. Write includes read, and admin both.`}
    />
  );
}
