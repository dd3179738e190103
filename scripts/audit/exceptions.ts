// A deliberate exception is a comment with a rule and a reason, above the code or SQL that it covers.
import fs from "node:fs";
import type { Finding } from "./finding";
import type { Project } from "./source-files";

export interface Exception {
  rule: string;
  /** A database object. With one, the comment may stand anywhere, since a released migration cannot change. */
  subject?: string;
  reason: string;
  file: string;
  line: number;
  lastLine: number;
}

const COMMENT =
  /^[ \t{]*(?:\/\/|--|\/\*) *tenancy-exception\b *([\w-]*) *([^:\n]*):?(.*(?:\n[ \t]*(?:\/\/|-- ).*)*)/gm;

function exceptionsIn(file: string, text: string, endOfNext: (at: number) => number): Exception[] {
  const lineAt = (at: number) => text.slice(0, at).split("\n").length;
  return [...text.matchAll(COMMENT)].map(
    ({ 0: whole, 1: rule = "", 2: subject, 3: reason = "", index }) => ({
      rule,
      subject: subject?.trim() || undefined,
      reason: reason.replace(/\s*(\n\s*(\/\/|--)|\*\/\}?)\s*/g, " ").trim(),
      file,
      line: lineAt(index),
      lastLine: lineAt(endOfNext(index + whole.length)),
    }),
  );
}

export function readExceptions(project: Project): Exception[] {
  const inSource = project.files.flatMap(({ path, ast, nodes }) =>
    exceptionsIn(
      path,
      ast.text,
      (at) =>
        nodes.slice(1).find((node) => node.getStart() >= at && node.getWidth() > 0)?.end ?? at,
    ),
  );
  const inMigrations = project.find(["drizzle/*.sql"]).flatMap((file) => {
    const text = `${fs.readFileSync(project.at(file), "utf8")}--> statement-breakpoint`;
    return exceptionsIn(file, text, (at) => text.indexOf("--> statement-breakpoint", at));
  });
  return [...inSource, ...inMigrations];
}

function covers({ rule, subject, file, line, lastLine }: Exception, finding: Finding): boolean {
  if (rule !== finding.rule) return false;
  if (subject) return subject === finding.subject;
  const [, foundIn, foundAt] = /^(.*):(\d+)$/.exec(finding.at ?? finding.subject) ?? [];
  return foundIn === file && Number(foundAt) >= line && Number(foundAt) <= lastLine;
}

export const HOW_TO_EXCEPT = "// tenancy-exception <rule>: <reason>";

/** What no exception covers, and the exceptions that give no reason or cover nothing. */
export function applyExceptions(findings: Finding[], exceptions: Exception[]): Finding[] {
  const isReasoned = ({ reason }: Exception) => reason.split(" ").length >= 3;
  const faulty = exceptions.flatMap((exception): Finding[] => {
    const at = { rule: "exception", subject: `${exception.file}:${exception.line}` };
    if (!isReasoned(exception))
      return [{ ...at, problem: `Say in a sentence why this is safe: ${HOW_TO_EXCEPT}` }];
    const isNeeded = exception.subject ?? findings.some((finding) => covers(exception, finding));
    return isNeeded
      ? []
      : [{ ...at, problem: `Nothing below breaks ${exception.rule}. Remove it.` }];
  });
  const reasoned = exceptions.filter(isReasoned);
  return [
    ...findings.filter((finding) => !reasoned.some((one) => covers(one, finding))),
    ...faulty,
  ];
}
