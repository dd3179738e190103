import { z } from "zod";
import { email, id, instant, line, shownAddress } from "@/lib/http/fields";
import { roleReference, roleReferences } from "../roles/choice";
import { TENANT_KINDS } from "../tenants/table";
import { USER_STATUSES } from "./table";

/** `role` is the first of `roles`. */
const heldRoles = { role: z.string().nullable(), roles: z.array(z.string()).optional() };

export const meSchema = z.object({
  user: z.object({ id, name: z.string(), email: shownAddress, emailVerified: z.boolean() }),
  /** Null for staff. */
  tenant: z
    .object({ id, slug: z.string(), name: z.string(), kind: z.enum(TENANT_KINDS) })
    .nullable(),
  ...heldRoles,
  permissions: z.array(z.string()),
  /** `isOwed`: a second factor is required and missing, so only the account itself is open. */
  twoFactor: z.object({ isOwed: z.boolean() }),
  /** False where SIGN_UP leaves the making of tenants to staff. */
  mayFound: z.boolean().optional(),
  impersonation: z
    .object({ staffEmail: shownAddress, mayWrite: z.boolean(), endsAt: instant })
    .nullable(),
});

export type Me = z.output<typeof meSchema>;

export { roleReference };

export const newUser = z.object({
  email,
  name: line(),
  role: roleReference.optional().meta({ default: "TENANT_USER" }),
  roles: roleReferences.optional(),
});

export const userChange = z.object({
  id,
  name: line().optional(),
  status: z.enum(USER_STATUSES, "Must be ACTIVE or INACTIVE").optional(),
  /** It replaces all their roles. Null leaves the user with only their own data. */
  role: roleReference.nullable().optional(),
  roles: roleReferences.optional(),
});

export const lockInput = z.object({ id, locked: z.boolean("Must be true or false") });

export const userSchema = z.object({
  id,
  email: shownAddress,
  name: z.string(),
  status: z.enum(USER_STATUSES),
  ...heldRoles,
  emailVerified: z.boolean(),
  locked: z.boolean(),
  createdAt: instant,
});

/** Null once they are erased. */
export const makerSchema = z
  .object({
    id,
    name: z.string(),
    email: shownAddress,
    hasLeft: z.boolean(),
    isService: z.boolean().optional(),
  })
  .nullable()
  .default(null);

export const seatsSchema = z.object({ used: z.number(), maxUsers: z.number() });

export type NewUser = z.output<typeof newUser>;
export type UserChange = z.output<typeof userChange>;
export type User = z.output<typeof userSchema>;
export type Seats = z.output<typeof seatsSchema>;
export type Maker = z.output<typeof makerSchema>;
