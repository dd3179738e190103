import fs from "node:fs";
import { globSync } from "tinyglobby";
import { TABLE_FILES } from "../../lib/db/declarations";

/** The files that declare tables. One such as timetable.ts is among them only if it does declare one. */
export function tableFiles(): string[] {
  const declares = (file: string) =>
    /\b(pg|tenant\w*|user|system|workspace|personalOrWorkspace|project)Table\b/.test(
      fs.readFileSync(file, "utf8"),
    );
  return globSync(TABLE_FILES)
    .filter((file) => /[/._-]table\.ts$/.test(file) || declares(file))
    .sort();
}
