import type { z } from "zod";
import { withBodyMemory } from "./body-memory";
import { errors } from "./errors";
import { giveOwnDefaults } from "./own-defaults";

const MEGABYTE = 1024 * 1024;
export const MOST_DEPTH = 32;

/** Reads a body, and stops as soon as it passes the limit. */
export async function readBody(request: Request, megabytes = 1): Promise<Buffer<ArrayBuffer>> {
  const tooLarge = () => errors.tooLarge(`the body is larger than ${megabytes} MB`);
  const most = megabytes * MEGABYTE;
  if (Number(request.headers.get("content-length")) > most) throw tooLarge();
  return withBodyMemory(megabytes > 1 ? "files" : "small", async (hold) => {
    const chunks: Uint8Array[] = [];
    let size = 0;
    const reader = request.body?.getReader();
    for (;;) {
      const chunk = await reader?.read().catch(() => {
        throw errors.badInput("the body was cut off");
      });
      if (!chunk?.value) return Buffer.concat(chunks);
      size += chunk.value.length;
      if (size > most) throw tooLarge();
      hold(size);
      chunks.push(chunk.value);
    }
  });
}

/** An empty body is an empty object. */
export function parseJson(bytes: Buffer): unknown {
  if (bytes.length === 0) return {};
  try {
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch (error) {
    throw errors.badInput(
      `the body is not valid ${error instanceof SyntaxError ? "JSON" : "UTF-8"}`,
    );
  }
}

export async function readJsonObject(request: Request): Promise<object> {
  const value = parseJson(await readBody(request));
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return value;
  throw errors.badInput("the body must be a JSON object");
}

/** Refuses what JSON can carry and PostgreSQL cannot store, in values and in keys. */
function assertStorable(value: unknown, path: string[]): void {
  if (typeof value === "string") {
    const field = path.join(".") || "body";
    if (value.includes("\0")) throw errors.badField(field, "Must not contain a NUL character");
    if (!value.isWellFormed()) throw errors.badField(field, "Must not contain a lone surrogate");
  } else if (typeof value === "object" && value !== null) {
    if (path.length >= MOST_DEPTH) {
      throw errors.badInput(`the body is nested more than ${MOST_DEPTH} levels deep`);
    }
    for (const [key, child] of Object.entries(value)) {
      assertStorable(key, path);
      assertStorable(child, [...path, key]);
    }
  }
}

const MOST_FIELD_ERRORS = 20;

export function parseInput<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
): z.output<Schema> {
  assertStorable(input, []);
  giveOwnDefaults(schema);
  const result = schema.safeParse(input);
  if (result.success) return result.data;

  const fields = new Map<string, string>();
  for (const issue of result.error.issues.slice(0, MOST_FIELD_ERRORS)) {
    const field = issue.path.join(".") || "body";
    if (!fields.has(field)) fields.set(field, issue.message);
  }
  const summary = [...fields].map(([field, message]) => `${field}: ${message}`).join("; ");
  throw errors.badInput(summary, Object.fromEntries(fields));
}
