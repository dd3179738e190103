import { z } from "zod";
import { id, instant, line, shownAddress } from "@/lib/http/fields";
import { WORKSPACE_ROLES } from "./roles";

export const workspaceRole = z.enum(
  WORKSPACE_ROLES,
  `Must be one of: ${WORKSPACE_ROLES.join(", ")}`,
);

export const named = z.object({ name: line() });
export const memberKey = z.object({ id, userId: id });
export const memberChange = memberKey.extend({ role: workspaceRole });

/** `role` is the caller's own. */
export const workspaceSchema = z.object({
  id,
  name: z.string(),
  role: workspaceRole,
  createdAt: instant,
});

/** A workspace or a project to choose from, with the caller's role there. */
export const placeSchema = workspaceSchema.omit({ createdAt: true });

/** `id` is the user's, as `userId` is. */
export const memberSchema = z.object({
  id,
  userId: id,
  name: z.string(),
  email: shownAddress,
  isService: z.boolean().optional(),
  role: workspaceRole,
});

export type MemberChange = z.output<typeof memberChange>;
export type Place = z.output<typeof placeSchema>;
export type Workspace = z.output<typeof workspaceSchema>;
export type WorkspaceMember = z.output<typeof memberSchema>;
