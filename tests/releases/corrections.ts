/**
 * What differs from a release on purpose: the line that a test prints, and why no program written
 * against the release breaks by it, or which wrong result it corrects. Records are never edited.
 */
const CORRECTIONS: Record<string, string> = {
  [`lib/features/audit/queries: listAuditEvents no longer fits. Type '"service"' is not assignable to type '"staff" | "user" | "system"'.`]:
    "A service token is an actor of its own, so a stored row can have a kind that the release lacks. The upgrading page says so.",
};

export const unexplained = (differences: string[]) =>
  [...new Set(differences)].filter((line) => !CORRECTIONS[line]);
