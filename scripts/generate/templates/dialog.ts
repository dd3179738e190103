import { constantOf } from "../field-types";
import type { Field } from "../fields";
import type { Resource } from "../resource";
import { choiceImports, isShareable, when } from "./pieces";

function controlOf({ name, control, isOptional }: Field): string {
  const [component, ...attributes] = control.split(" ");
  return `<${component} name="${name.camel}" label="${name.label}" ${attributes.join(" ")} ${when(isOptional, "isOptional")} />`;
}

function defaultOf({ name, blank, isOptional }: Field, variable: string): string {
  const start = blank && isOptional ? '""' : blank;
  return `${name.camel}: ${variable}?.${name.camel}${when(start, ` ?? ${start}`)},`;
}

function optionsOf({ name, isOptional }: Field): string {
  const options = `${constantOf(name, "CHOICES")}.map((value) => ({ value, label: ${constantOf(name, "LABELS")}[value] }))`;
  return `const ${constantOf(name, "OPTIONS")} = ${isOptional ? `[{ value: "", label: "None" }, ...${options}]` : options};`;
}

export function dialog(resource: Resource): string {
  const { many, one, variable: row, fields, scope } = resource;
  const isShared = isShareable(resource);
  const [collection, member] = scope.parent
    ? ["path", `\`\${path}/\${${row}.id}\``]
    : [`"${many.kebab}"`, `\`${many.kebab}/\${${row}.id}\``];
  const [extra, extraType] = scope.parent
    ? ["path,", "path: string;"]
    : [when(isShared, "places,"), when(isShared, "places: Place[];")];
  const options = fields.filter(({ type }) => type === "enum").map(optionsOf);

  return `"use client";

import { CheckboxField } from "@/components/forms/checkboxes";
import { SelectField, TextAreaField, TextField } from "@/components/forms/fields";
import { FormDialog } from "@/components/forms/form-dialog";
import { SharingField } from "@/components/places/sharing-field";
import { useChange } from "@/components/use-api";
${choiceImports(resource, `@/lib/features/${many.kebab}`)}
import type { ${one.pascal} } from "@/lib/features/${many.kebab}/schemas";
import type { Place } from "@/lib/features/workspaces/schemas";

${options.join("\n")}

interface ${one.pascal}DialogProps {
  ${extraType}
  /** Absent for a new one. */
  ${row}?: ${one.pascal};
  onClose: () => void;
  onCreated?: () => void;
}

export function ${one.pascal}Dialog({ ${extra} ${row}, onClose, onCreated }: ${one.pascal}DialogProps) {
  const change = useChange(${collection});
  return (
    <FormDialog
      title={${row} ? "Edit ${one.words}" : "New ${one.words}"}
      submitLabel={${row} ? "Save" : "Create ${one.words}"}
      defaults={{
        ${fields.map((field) => defaultOf(field, row)).join("\n")}
      }}
      onSubmit={(values) => change("POST", ${collection}, values, "${one.label} created").then(onCreated)}
      onSave={${row} && ((changes) => change("PATCH", ${member}, changes, "${one.label} saved"))}
      onClose={onClose}
    >
      ${fields.map(controlOf).join("\n")}${when(isShared, `\n{!${row} && <SharingField places={places} />}`)}
    </FormDialog>
  );
}
`;
}
