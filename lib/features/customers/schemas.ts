import { z } from "zod";
import { clearable, contactEmail, id, instant, line, text } from "@/lib/http/fields";

export const newCustomer = z.object({
  name: line(),
  email: clearable(contactEmail),
  // One kind of line ending, so that a CSV file reads the same whichever it was saved with.
  notes: clearable(text(5000).overwrite((notes) => notes.replace(/\r\n?/g, "\n"))),
});

export const customerChange = newCustomer.partial().extend({ id });

export const customerSchema = z.object({
  id,
  name: z.string(),
  email: z.string().nullable(),
  notes: z.string().nullable(),
  createdAt: instant,
  updatedAt: instant,
});

export const customerSummary = z.object({
  total: z.number(),
  /** How many were added in each of the last twelve spans of seven days, oldest first. */
  addedByWeek: z.array(z.number()),
});

export type NewCustomer = z.output<typeof newCustomer>;
export type CustomerChange = z.output<typeof customerChange>;
export type Customer = z.output<typeof customerSchema>;
export type CustomerSummary = z.output<typeof customerSummary>;
