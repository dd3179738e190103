// One route as an OpenAPI operation, from the very schemas that check its input and its answer.
import { z } from "zod";
import type { Endpoint } from "./endpoints";

export type JsonSchema = z.core.JSONSchema.BaseSchema;
export type Content = Record<string, { schema: JsonSchema }>;

export interface Parameter {
  name: string;
  in: "path" | "query" | "header";
  required: boolean;
  description?: string;
  schema: JsonSchema;
}

export interface Operation {
  operationId: string;
  summary: string;
  tags: [string];
  security?: [];
  parameters: Parameter[];
  requestBody?: { required: boolean; content: Content };
  responses: Record<string, { description: string; content?: Content } | { $ref: string }>;
  "x-permission": string;
  "x-service": string;
}

const TEXT: JsonSchema = { type: "string" };
const bytesOf = (type: string): Content => ({
  [type]: { schema: { type: "string", format: "binary" } },
});

function toJsonSchema(schema: z.ZodType, io: "input" | "output"): JsonSchema {
  const json = z.toJSONSchema(schema, {
    io,
    unrepresentable: "any",
    override({ jsonSchema }) {
      // A later release may add a field to an answer, and a format says more than its pattern.
      if (jsonSchema.additionalProperties === false) delete jsonSchema.additionalProperties;
      if (jsonSchema.format) delete jsonSchema.pattern;
    },
  });
  delete json.$schema;
  return json;
}

function jsonOf(schema: z.ZodType, io: "input" | "output"): Content {
  return { "application/json": { schema: toJsonSchema(schema, io) } };
}

function pathSchemaOf(name: string, field: JsonSchema | undefined): JsonSchema {
  if (/^id$|Id$/.test(name)) return { ...TEXT, format: "uuid" };
  // A catch-all's segments are an array to the handler, and text in the path.
  return field && name !== "tenant" && field.type !== "array" ? field : TEXT;
}

function inputsOf({
  method,
  path,
  route,
}: Endpoint): Pick<Operation, "parameters" | "requestBody"> {
  const inPath = [...path.matchAll(/\{(\w+)\}/g)].map(([, name = ""]) => name);
  const input = "input" in route ? route.input : route.json?.query;
  const { properties = {}, required = [] } = input ? toJsonSchema(input, "input") : {};
  const schemas = properties as Record<string, JsonSchema>;
  const isSent = (name: string) => name === "tenant" || !inPath.includes(name);
  const fields = Object.entries(schemas).filter(([name]) => isSent(name));
  const parameters = inPath.map((name): Parameter => ({
    name,
    in: "path",
    required: true,
    description: name === "tenant" ? "The tenant's id or slug" : undefined,
    schema: pathSchemaOf(name, schemas[name]),
  }));

  const hasBody = !["GET", "DELETE"].includes(method);
  if (hasBody && "handle" in route) {
    const schema: JsonSchema = {
      type: "object",
      properties: Object.fromEntries(fields),
      required: required.filter(isSent),
    };
    return {
      parameters,
      requestBody:
        fields.length > 0
          ? { required: true, content: { "application/json": { schema } } }
          : undefined,
    };
  }
  parameters.push(
    ...fields.map(([name, schema]): Parameter => ({
      name,
      in: "query",
      required: required.includes(name),
      schema,
    })),
  );
  if ("stream" in route && route.json) {
    const content = jsonOf(route.json.body, "input");
    return { parameters, requestBody: { required: true, content } };
  }
  const type = "answer" in route ? route.takes?.type : "*/*";
  return {
    parameters,
    requestBody: hasBody && type ? { required: true, content: bytesOf(type) } : undefined,
  };
}

function successOf({ route }: Endpoint): Operation["responses"] {
  const description = "Success";
  const [output, status] =
    "handle" in route
      ? [route.output, route.status ?? 200]
      : ["stream" in route ? (route.json?.answer ?? "*/*") : route.gives, 200];
  if (status === 204) return { 204: { description } };
  const content = typeof output === "string" ? bytesOf(output) : jsonOf(output, "output");
  const statuses = "statusOf" in route && route.statusOf ? [201, 202] : [status];
  return Object.fromEntries(statuses.map((one) => [one, { description, content }]));
}

/** `GET /api/v2/{tenant}/customers/{id}` is `getCustomersById`, among `customers`. */
function namesOf({ method, path }: Endpoint): Pick<Operation, "operationId" | "tags"> {
  const segments = path.replace(/^\/api\/(v\d\/)?(\{tenant\}\/)?/, "").split("/");
  const words = segments.flatMap(
    (segment) => segment.replace("{", "by-").match(/[a-z0-9]+/gi) ?? [],
  );
  return {
    operationId:
      method.toLowerCase() +
      words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(""),
    tags: [segments.slice(0, segments[0] === "sys" ? 2 : 1).join("/")],
  };
}

export function toOperation(endpoint: Endpoint): Operation {
  const { summary, audience, permission, service } = endpoint.route;
  return {
    ...namesOf(endpoint),
    summary,
    security: audience === "public" ? [] : undefined,
    ...inputsOf(endpoint),
    responses: { ...successOf(endpoint), default: { $ref: "#/components/responses/Refusal" } },
    "x-permission": permission,
    "x-service": service,
  };
}

/** The same handler under /api/v1. */
export function forOwnTenant(operation: Operation): Operation {
  const header: Parameter = {
    name: "X-Tenant-ID",
    in: "header",
    required: false,
    description: "The tenant's id or slug. Without it, the credentials' own",
    schema: TEXT,
  };
  const parameters = [
    ...operation.parameters.filter(({ name, in: place }) => name !== "tenant" || place !== "path"),
    header,
  ];
  return { ...operation, operationId: `${operation.operationId}V1`, parameters };
}
