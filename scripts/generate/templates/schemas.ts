import type { Field } from "../fields";
import type { Resource } from "../resource";
import { choiceImports, isShareable, when } from "./pieces";

function inputOf({ name, input, optionalInput, isOptional }: Field): string {
  return `${name.camel}: ${isOptional ? (optionalInput ?? `clearable(${input})`) : input},`;
}

function outputOf({ name, output, isOptional }: Field): string {
  return `${name.camel}: ${output}${when(isOptional, ".nullable()")},`;
}

function inputs(resource: Resource): string {
  const { one, fields, scope } = resource;
  const object = `z.object({\n${fields.map(inputOf).join("\n")}\n})`;
  if (scope.parent) {
    return `const fields = ${object};

// As in the path, \`id\` is the ${scope.parent.noun}'s.
export const new${one.pascal} = fields.extend({ id });
export const ${one.camel}Key = z.object({ id, ${one.camel}Id: id });
export const ${one.camel}Change = fields.partial().extend(${one.camel}Key.shape);`;
  }
  if (isShareable(resource)) {
    return `const fields = ${object};

/** Without a workspace, it is personal. */
export const new${one.pascal} = fields.extend({ workspaceId: clearable(id) });
export const ${one.camel}Change = fields.partial().extend({ id });`;
  }
  return `export const new${one.pascal} = ${object};

export const ${one.camel}Change = new${one.pascal}.partial().extend({ id });`;
}

export function schemas(resource: Resource): string {
  const { one, fields, scope } = resource;
  return `import { z } from "zod";
import { clearable, contactEmail, day, id, instant, line, text } from "@/lib/http/fields";
import { decimal, wholeNumber } from "@/lib/number-fields";
${choiceImports(resource, ".")}

${inputs(resource)}

export const ${one.camel}Schema = z.object({
  ${["id", ...scope.keys].join(",\n")},
  ${fields.map(outputOf).join("\n")}
  createdAt: instant,
  updatedAt: instant,
});

export type New${one.pascal} = z.output<typeof new${one.pascal}>;${when(
    scope.parent,
    `\nexport type ${one.pascal}Key = z.output<typeof ${one.camel}Key>;`,
  )}
export type ${one.pascal}Change = z.output<typeof ${one.camel}Change>;
export type ${one.pascal} = z.output<typeof ${one.camel}Schema>;
`;
}
