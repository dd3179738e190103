"use client";

import { useFormContext } from "react-hook-form";
import { SelectField } from "@/components/forms/fields";
import { FormDialog } from "@/components/forms/form-dialog";
import { useAllRows } from "@/components/lists/use-all-rows";
import { useAccount } from "@/components/shell/account";
import { useChange } from "@/components/use-api";
import { describeError } from "@/lib/client/describe-error";
import type { ServiceToken } from "@/lib/features/service-tokens/schemas";
import type { WorkspaceRole } from "@/lib/features/workspaces/roles";
import type { WorkspaceMember } from "@/lib/features/workspaces/schemas";
import { errors } from "@/lib/http/errors";
import { ROLE_LABELS } from "../../../role-labels";
import { useWorkspace } from "../../workspace-context";

const GRANTABLE = ["viewer", "member", "admin"] as const;

function RoleField() {
  const role = useFormContext<{ role: WorkspaceRole }>().watch("role");
  const options = GRANTABLE.map((value) => ({ value, label: ROLE_LABELS[value].label }));
  return <SelectField name="role" label="Role" options={options} hint={ROLE_LABELS[role].hint} />;
}

function PersonField({ membersPath }: { membersPath: string }) {
  const people = useAllRows<Pick<WorkspaceMember, "id" | "name" | "email">>("users");
  const present = new Set(useAllRows<WorkspaceMember>(membersPath).data?.map(({ id }) => id));
  const tokens =
    useAllRows<ServiceToken>("service-tokens", {}, useAccount().can("users:write")).data ?? [];
  const options = people.data
    ?.map(({ id, name, email }) => ({ value: id, label: `${name} (${email})` }))
    .concat(tokens.map(({ id, name }) => ({ value: id, label: `${name} (service token)` })))
    .filter(({ value }) => !present.has(value));
  const hint = people.error
    ? describeError(people.error)
    : options?.length === 0 && "Everyone in the organisation is here. Invite more under Members.";
  return (
    <SelectField
      name="userId"
      label="Person"
      options={[{ value: "", label: "Choose…" }, ...(options ?? [])]}
      hint={hint}
    />
  );
}

/** Without `member`, it adds one. */
export function MemberDialog({
  member,
  onClose,
}: {
  member?: WorkspaceMember;
  onClose: () => void;
}) {
  const { path } = useWorkspace();
  const membersPath = `${path}/members`;
  const change = useChange(path, membersPath);
  async function add(values: { userId: string; role: WorkspaceRole }) {
    if (!values.userId) throw errors.badField("userId", "Choose someone");
    return change("POST", membersPath, values, "Member added");
  }
  return (
    <FormDialog
      title={member ? `Change the role of ${member.name}` : "Add a member"}
      submitLabel={member ? "Save" : "Add"}
      defaults={{ userId: member?.id ?? "", role: member?.role ?? "member" }}
      onSubmit={add}
      onSave={
        member
          ? (changes) => change("PATCH", `${membersPath}/${member.id}`, changes, "Role changed")
          : undefined
      }
      onClose={onClose}
    >
      {!member && <PersonField membersPath={membersPath} />}
      <RoleField />
    </FormDialog>
  );
}
