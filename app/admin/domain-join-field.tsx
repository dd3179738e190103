import { CheckboxField } from "@/components/forms/checkboxes";

export function DomainJoinField() {
  return (
    <CheckboxField
      name="allowDomainJoin"
      label="Let people join by domain"
      hint="Whoever proves an address in the tenant's domain becomes a user, while seats last."
    />
  );
}
