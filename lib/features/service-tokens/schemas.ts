import { z } from "zod";
import { id, instant } from "@/lib/http/fields";
import { createdToken, newToken, tokenSchema } from "../tokens/schemas";
import { makerSchema } from "../users/schemas";

const between = (least: number, most: number, unit: string) => {
  const error = `Must be a whole number of ${unit} from ${least} to ${most}`;
  return z.int(error).min(least, error).max(most, error);
};

const expiresInDays = between(1, 3650, "days").nullish();

/** Without `expiresInDays`, it lasts until it is revoked. */
export const newServiceToken = newToken.extend({ expiresInDays });

export const rotation = z.object({
  id,
  /** For how long the old secret still works. */
  overlapHours: between(0, 720, "hours").default(24),
  /** Without it, the end stays as it is. Null is none. */
  expiresInDays,
});

export const serviceTokenSchema = tokenSchema.extend({
  expiresAt: instant.nullable(),
  permissions: z.array(z.string()),
  oldTokenUntil: instant.nullable(),
  createdBy: makerSchema,
});

export const serviceTokenWithSecret = serviceTokenSchema.extend(
  createdToken.pick({ token: true, warnings: true }).shape,
);

export type NewServiceToken = z.output<typeof newServiceToken>;
export type Rotation = z.output<typeof rotation>;
export type ServiceToken = z.output<typeof serviceTokenSchema>;
