// A request names one role as `role`, or any number as `roles`.
import { z } from "zod";
import { errors } from "@/lib/http/errors";
import { text } from "@/lib/http/fields";

const MOST_ROLES = 20;

/** A role's name or id. */
export const roleReference = text(64).min(1, "Required");

export const roleReferences = z
  .array(
    z
      .string("Must be text")
      .trim()
      .meta({ examples: ["TENANT_USER"] }),
    "Must be a list of roles",
  )
  .max(MOST_ROLES, `Must be at most ${MOST_ROLES}`)
  .refine(
    (names) => names.every((name) => roleReference.safeParse(name).success),
    "Each must be a role's name or id",
  );

export interface RoleChoice {
  /** Where an error belongs. */
  field: "role" | "roles";
  namesOrIds: string[];
}

interface Asked {
  role?: string | null;
  roles?: string[];
}

/** A client that edits an answer and sends it back has both fields. The one that differs from `current` counts. */
export function choiceIn({ role, roles }: Asked, current?: string[]): RoleChoice | undefined {
  const isFirstOf = (names?: string[]) => names !== undefined && role === (names[0] ?? null);
  if (roles && (role === undefined || isFirstOf(roles) || isFirstOf(current)))
    return { field: "roles", namesOrIds: roles };
  if (roles && JSON.stringify(roles) !== JSON.stringify(current))
    throw errors.badField("roles", "Must begin with `role`, or be sent without it");
  return role === undefined ? undefined : { field: "role", namesOrIds: role ? [role] : [] };
}

/** For someone new, who gets `usual` unless the request says otherwise. */
export function choiceForNewcomer(asked: Asked, usual = "TENANT_USER"): RoleChoice {
  return choiceIn(asked) ?? { field: "role", namesOrIds: [usual] };
}
