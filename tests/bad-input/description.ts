// The API as the app describes it. Nothing here names a route.
import type { JsonSchema, Operation } from "@/lib/features/api-docs/operation";
import { client, ok } from "../support/api";

const { paths } = await ok(client().get("/api/openapi.json"));

export const described = Object.entries<Record<string, Operation>>(paths).flatMap(
  ([path, methods]) =>
    Object.entries(methods).map(([verb, operation]) => {
      const method = verb.toUpperCase();
      const inQuery = operation.parameters.filter((parameter) => parameter.in === "query");
      const [mediaType, content] = Object.entries(operation.requestBody?.content ?? {})[0] ?? [];
      const query: JsonSchema = {
        type: "object",
        properties: Object.fromEntries(inQuery.map(({ name, schema }) => [name, schema])),
        required: inQuery.filter(({ required }) => required).map(({ name }) => name),
      };
      return {
        id: operation.operationId,
        label: `${method} ${path}`,
        method,
        path,
        query,
        mediaType,
        json: mediaType === "application/json" ? content!.schema : undefined,
      };
    }),
);

export type Described = (typeof described)[number];

/** Each handler's operations: under /api/v2, and for most under /api/v1 too. */
export const handlers = described
  .filter(({ id }) => !id.endsWith("V1"))
  .map((main) => [main, ...described.filter(({ id }) => id === `${main.id}V1`)]);

export interface Field {
  at: string[];
  schema: JsonSchema;
}

/** Every place in a value at which the schema expects something, with the first item of each list. */
export function fieldsOf(schema: any, at: string[] = []): Field[] {
  const inside = { ...schema.properties, ...(schema.items && { 0: schema.items }) };
  return Object.entries<any>(inside).flatMap(([name, { anyOf, ...rest }]) => {
    const field = { at: [...at, name], schema: { ...rest, ...anyOf?.[0] } };
    return [field, ...fieldsOf(field.schema, field.at)];
  });
}
