import { z } from "zod";
import { email, id, instant, line, shownAddress, text } from "@/lib/http/fields";
import { TENANT_KINDS } from "../tenants/table";
import { USER_STATUSES } from "./table";

export const meSchema = z.object({
  user: z.object({ id, name: z.string(), email: shownAddress, emailVerified: z.boolean() }),
  /** Null for staff. */
  tenant: z
    .object({ id, slug: z.string(), name: z.string(), kind: z.enum(TENANT_KINDS) })
    .nullable(),
  role: z.string().nullable(),
  permissions: z.array(z.string()),
  /** `isOwed`: a second factor is required and missing, so only the account itself is open. */
  twoFactor: z.object({ isOwed: z.boolean() }),
  impersonation: z
    .object({ staffEmail: shownAddress, mayWrite: z.boolean(), endsAt: instant })
    .nullable(),
});

export type Me = z.output<typeof meSchema>;

/** A role's name or id. */
export const roleReference = text(64).min(1, "Required");

export const newUser = z.object({
  email,
  name: line(),
  role: roleReference.default("TENANT_USER"),
});

export const userChange = z.object({
  id,
  name: line().optional(),
  status: z.enum(USER_STATUSES, "Must be ACTIVE or INACTIVE").optional(),
  /** Null leaves the user with only their own data. */
  role: roleReference.nullable().optional(),
});

export const lockInput = z.object({ id, locked: z.boolean("Must be true or false") });

export const userSchema = z.object({
  id,
  email: shownAddress,
  name: z.string(),
  status: z.enum(USER_STATUSES),
  role: z.string().nullable(),
  emailVerified: z.boolean(),
  locked: z.boolean(),
  createdAt: instant,
});

/** Null once they are erased. */
export const makerSchema = z
  .object({ id, name: z.string(), email: shownAddress, hasLeft: z.boolean() })
  .nullable()
  .default(null);

export const seatsSchema = z.object({ used: z.number(), maxUsers: z.number() });

export type NewUser = z.output<typeof newUser>;
export type UserChange = z.output<typeof userChange>;
export type User = z.output<typeof userSchema>;
export type Seats = z.output<typeof seatsSchema>;
export type Maker = z.output<typeof makerSchema>;
