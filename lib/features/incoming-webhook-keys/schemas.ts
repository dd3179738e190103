import { z } from "zod";
import { id, instant, line } from "@/lib/http/fields";
import { makerSchema } from "../users/schemas";
import { SOURCE_NAMES } from "./sources";

export const newKey = z.object({
  name: line(100),
  source: z.enum(SOURCE_NAMES, `Must be one of: ${SOURCE_NAMES.join(", ")}`),
});

export const keySchema = z.object({
  id,
  name: z.string(),
  source: z.string(),
  ending: z.string(),
  createdBy: makerSchema,
  createdAt: instant,
  lastUsedAt: instant.nullable(),
});

/** The only answer that has the token, alone and in the URL. */
export const createdKey = keySchema.extend({ token: z.string(), url: z.string() });

export type NewKey = z.output<typeof newKey>;
export type IncomingKey = z.output<typeof keySchema>;
export type CreatedKey = z.output<typeof createdKey>;
