// Zod copies a default only one level deep. A handler that added to the rest would add for every tenant.
import { z } from "zod";

const isPlain = (value: unknown): value is object =>
  Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);

function deepCopy(value: unknown): unknown {
  if (!isPlain(value)) return value;
  if (Array.isArray(value)) return value.map(deepCopy);
  return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, deepCopy(field)]));
}

const prepared = new WeakSet<z.core.$ZodType>();

/** A function can make a schema that goes on for ever. */
const MOST_DEPTH = 16;

/** Makes each default in `schema`, at any depth, a new copy at each use. It works once for a schema. */
export function giveOwnDefaults(schema: unknown, depth = 0): void {
  if (!(schema instanceof z.core.$ZodType) || prepared.has(schema) || depth > MOST_DEPTH) return;
  prepared.add(schema);
  const { def } = schema._zod;
  const { defaultValue, shape, ...parts } = Object.getOwnPropertyDescriptors(def);
  if (defaultValue?.get) {
    const get = () => deepCopy(defaultValue.get?.call(def));
    Object.defineProperty(def, "defaultValue", { get });
  }
  const children: unknown[] = Object.values(parts).flatMap(({ value }): unknown => value);
  if (shape) children.push(...Object.values<unknown>((def as z.core.$ZodObjectDef).shape));
  if (schema instanceof z.ZodLazy) children.push(schema._zod.innerType);
  for (const child of children) giveOwnDefaults(child, depth + 1);
}
