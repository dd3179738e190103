import { z } from "zod";
import { acceptedDigests, isSameSecret, keyedDigest } from "../secrets";
import { errors } from "./errors";
import { text } from "./fields";

const limitError = "Must be a whole number from 1 to 100";

export const listInput = z.object({
  limit: z.coerce
    .number<string | number>({ error: limitError })
    .int(limitError)
    .min(1, limitError)
    .max(100, limitError)
    .default(20),
  cursor: text(200).optional(),
  q: text(200).optional(),
});

export type ListInput = z.output<typeof listInput>;

export interface Page<Row> {
  data: Row[];
  nextCursor: string | null;
}

export function pageOf<Row extends z.ZodType>(row: Row) {
  return z.object({ data: z.array(row), nextCursor: z.string().nullable() });
}

const signed = (lastId: string, digest: Buffer): string =>
  `${lastId}.${digest.toString("base64url").slice(0, 22)}`;

/** The last id of a page, signed for one list of one tenant. */
export function encodeCursor(list: string, lastId: string): string {
  return signed(lastId, keyedDigest("cursor", `${list} ${lastId}`));
}

export function decodeCursor(list: string, cursor: string): string {
  const lastId = cursor.slice(0, cursor.lastIndexOf("."));
  const digests = acceptedDigests("cursor", `${list} ${lastId}`);
  if (digests.some((digest) => isSameSecret(cursor, signed(lastId, digest)))) return lastId;
  throw errors.badField("cursor", "Must be a cursor that this list gave out");
}
