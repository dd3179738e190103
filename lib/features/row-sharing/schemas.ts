import { z } from "zod";
import { id, instant } from "@/lib/http/fields";

const daysError = "Must be a whole number of days from 1 to 365";

export const newLink = z.object({
  id,
  expiresInDays: z.int(daysError).min(1, daysError).max(365, daysError).default(30),
});

export const linkSchema = z.object({ id, createdAt: instant, expiresAt: instant });

/** The only answer that has the token. */
export const createdLink = linkSchema.extend({ url: z.string() });

/** Any text will do, so that a broken token is answered as an unknown one. */
export const byToken = z.object({ token: z.string().default("") });

/** What a stranger gets beside the row. */
export const sharedFrame = z.object({
  organization: z.string(),
  expiresAt: instant,
  /** Whether a list of children has more rows than are given. */
  isCutShort: z.boolean(),
});

export type NewLink = z.output<typeof newLink>;
export type ShareLink = z.output<typeof linkSchema>;
export type SharedFrame = z.output<typeof sharedFrame>;
