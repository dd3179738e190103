import { z } from "zod";
import { text } from "../http/fields";

export const MOST_ROWS = 100_000;
export const MOST_MEGABYTES = 50;

export const DELIMITERS = { comma: ",", semicolon: ";", tab: "\t", pipe: "|" } as const;
type DelimiterName = keyof typeof DELIMITERS;

const rowError = "Must be a row number from 0 to 50";

const general = z.object({
  encoding: text(40).optional(),
  delimiter: z
    .enum(Object.keys(DELIMITERS) as DelimiterName[], "Must be comma, semicolon, tab or pipe")
    .optional(),
  /** 0 for a file without one. */
  headerRow: z.coerce
    .number<string>(rowError)
    .int(rowError)
    .min(0, rowError)
    .max(50, rowError)
    .optional(),
});

/** What settles a file that is ambiguous. Each field can be given columns, by header or number, or blank for none. */
export function csvOptions(row: z.ZodObject) {
  const fields = Object.keys(row.shape).map((field) => [field, text(200).optional()] as const);
  return z.object({ ...Object.fromEntries(fields), ...general.shape });
}

export type CsvOptions = z.output<typeof general>;

/** How a file would be read. `rows` are the first few, and columns count from 0. */
export function previewOf(row: z.ZodType) {
  return z.object({
    encoding: z.string(),
    headerRow: z.number(),
    headers: z.array(z.string()),
    columns: z.record(z.string(), z.number()),
    sources: z.record(z.string(), z.array(z.array(z.number()))),
    problem: z.string().optional(),
    warnings: z.array(z.string()),
    rowCount: z.number(),
    rows: z.array(row),
    faultCount: z.number(),
    faults: z.array(z.object({ row: z.number(), fields: z.record(z.string(), z.string()) })),
  });
}
