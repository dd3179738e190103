import { errors } from "@/lib/http/errors";
import type { Actor } from "../audit/record";

/**
 * Call this wherever someone gets a way in or a right that they did not have. It would outlast an
 * impersonation, which may therefore take access away but not give it.
 */
export function assertMayGiveAccess({ actor }: { actor: Actor }): void {
  if (actor.actingAs) throw errors.refused("IMPERSONATION_CANNOT_CHANGE_ACCOUNT");
}
