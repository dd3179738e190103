// An OpenAPI description, flattened: for each operation, each field by its path.
// `> body.name` is sent by a client, and `< 200.data[].id` is in an answer.
import { isDeepStrictEqual } from "node:util";

export type Fields = Record<string, any>;
export type Operations = Record<string, Fields>;

export const LOWER_LIMITS = ["minimum", "exclusiveMinimum", "minLength", "minItems"];
export const UPPER_LIMITS = ["maximum", "exclusiveMaximum", "maxLength", "maxItems"];
const KEYWORDS = [...LOWER_LIMITS, ...UPPER_LIMITS, "format", "pattern", "default"];

function branchesOf({ anyOf, oneOf, ...schema }: any): any[] {
  const branches = anyOf ?? oneOf;
  return branches?.flatMap((branch: any) => branchesOf({ ...schema, ...branch })) ?? [schema];
}

function flatten(path: string, schema: any, isRequired = true): Fields {
  const branches = branchesOf(schema);
  const types = new Set(branches.flatMap(({ type }) => type ?? "any"));
  const field: any = { type: [...types].sort().join("|"), ...(!isRequired && { optional: true }) };
  // What one branch does not limit, the field does not.
  const filled = branches.filter(({ type }) => type !== "null");
  const choices = filled.map((one) => one.enum ?? ("const" in one ? [one.const] : undefined));
  if (filled.length > 0 && choices.every(Boolean)) field.choices = choices.flat();
  for (const keyword of KEYWORDS)
    if (filled.every((one) => one[keyword] === filled[0][keyword]))
      field[keyword] = filled[0]?.[keyword];
  // It is the day on which the description was asked for.
  if (field.format === "date") delete field.default;

  const fields = { [path]: JSON.parse(JSON.stringify(field)) };
  const addInner = (suffix: string, schemas: any[], isRequired?: boolean) => {
    const anyOf = schemas.filter((one) => typeof one === "object");
    if (anyOf.length > 0) Object.assign(fields, flatten(path + suffix, { anyOf }, isRequired));
  };
  const objects = branches.filter(({ type }) => type === "object");
  for (const name of new Set(objects.flatMap(({ properties = {} }) => Object.keys(properties)))) {
    const schemas = objects.map(({ properties }) => properties?.[name]);
    addInner(
      `.${name}`,
      schemas,
      objects.every(({ required }) => required?.includes(name)),
    );
  }
  addInner(
    ".*",
    objects.map((one) => one.additionalProperties),
  );
  addInner(
    "[]",
    branches.map((one) => one.items),
  );
  return fields;
}

function contentOf(path: string, { content, required }: any): Fields {
  if (!content) return { [path]: { type: "empty" } };
  const each = Object.entries<any>(content).map(([type, { schema }]) =>
    flatten(type === "application/json" ? path : `${path}(${type})`, schema, required),
  );
  return Object.assign({}, ...each);
}

function fieldsOf(operation: any): Fields {
  const { operationId, parameters = [], requestBody, responses } = operation;
  return Object.assign(
    { name: operationId, permission: operation["x-permission"], service: operation["x-service"] },
    ...parameters
      .filter((one: any) => one.in !== "path")
      .map((one: any) => flatten(`> ${one.in} ${one.name}`, one.schema, one.required ?? false)),
    requestBody && contentOf("> body", requestBody),
    ...Object.entries<any>(responses)
      .filter(([status]) => status !== "default")
      .map(([status, response]) => contentOf(`< ${status}`, response)),
  );
}

export function operationsOf({ paths, components }: any): Operations {
  const operations = Object.entries<any>(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([verb, one]) => [`${verb.toUpperCase()} ${path}`, fieldsOf(one)]),
  );
  return {
    ...Object.fromEntries(operations),
    Refusal: contentOf("< 4xx", components.responses.Refusal),
  };
}

/** Under /api/v1 an operation is recorded by what it adds to its form under /api/v2. */
const twinOf = (operations: Operations, label: string): Fields =>
  (label.includes("/v1/") && operations[label.replace("/v1/", "/v2/{tenant}/")]) || {};

const mapFields = (operations: Operations, change: (own: Fields, twin: Fields) => Fields) =>
  Object.fromEntries(
    Object.entries(operations).map(([label, own]) => [
      label,
      change(own, twinOf(operations, label)),
    ]),
  );

export const withoutRepeats = (operations: Operations): Operations =>
  mapFields(operations, (own, twin) =>
    Object.fromEntries(
      Object.entries(own).filter(([path, one]) => !isDeepStrictEqual(one, twin[path])),
    ),
  );

export const withRepeats = (operations: Operations): Operations =>
  mapFields(operations, (own, twin) => ({ ...twin, ...own }));
