/**
 * What differs from a release on purpose: the line that a test prints, and why no program written
 * against the release breaks by it, or which wrong result it corrects. Records are never edited.
 */
const CORRECTIONS: Record<string, string> = {};

export const unexplained = (differences: string[]) =>
  [...new Set(differences)].filter((line) => !CORRECTIONS[line]);
