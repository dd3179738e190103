import { z } from "zod";
import { id, instant, shownAddress } from "@/lib/http/fields";
import { newUser } from "../users/schemas";

export const newInvitation = newUser.omit({ name: true });

export const invitationSchema = z.object({
  id,
  email: shownAddress,
  role: z.string(),
  roles: z.array(z.string()).optional(),
  status: z.enum(["PENDING", "EXPIRED"]),
  /** It is EXPIRED before its time, because its sender could not make it now. */
  lacksSender: z.boolean().optional(),
  expiresAt: instant,
  createdAt: instant,
});

export type NewInvitation = z.output<typeof newInvitation>;
export type Invitation = z.output<typeof invitationSchema>;
