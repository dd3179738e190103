import { z } from "zod";
import { id, instant, line } from "@/lib/http/fields";
import { SCOPE_GRAMMAR, SCOPE_PATTERN, VERBS } from "./scopes";

const daysError = "Must be a whole number of days from 1 to 365";

export const newToken = z.object({
  name: line(100),
  scopes: z
    .array(
      z.string("Must be text").meta({ examples: ["read:workspaces"] }),
      `Must be a list of ${SCOPE_GRAMMAR}`,
    )
    .min(1, `Needs at least one ${SCOPE_GRAMMAR}`)
    .max(50, "Must be at most 50")
    .overwrite((scopes) => [...new Set(scopes)])
    .refine(
      (scopes) => scopes.every((scope) => SCOPE_PATTERN.test(scope)),
      `Each must be ${SCOPE_GRAMMAR}`,
    ),
  expiresInDays: z.int(daysError).min(1, daysError).max(365, daysError).default(90),
});

export const tokenSchema = z.object({
  id,
  name: z.string(),
  ending: z.string(),
  scopes: z.array(z.string()),
  createdAt: instant,
  expiresAt: instant,
  lastUsedAt: instant.nullable(),
  isExpired: z.boolean(),
});

/** The only answer that has the token itself. */
export const createdToken = tokenSchema.extend({
  token: z.string(),
  /** The scopes that match no route. */
  warnings: z.array(z.string()).optional(),
});

export const scopeChoice = z.object({ resource: z.string(), verbs: z.array(z.enum(VERBS)) });

export type NewToken = z.output<typeof newToken>;
export type AccessToken = z.output<typeof tokenSchema>;
export type ScopeChoice = z.output<typeof scopeChoice>;
export type CreatedToken = z.output<typeof createdToken>;
