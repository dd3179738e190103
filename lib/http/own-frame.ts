// For development only: where in the team's own code an error came from.
import { findSourceMap } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { DrizzleQueryError } from "drizzle-orm";
import { prettifyError, ZodError } from "zod";
import { causesOf } from "../db/errors";
import { HttpError } from "./errors";

const FRAME = /^\s+at (?:async )?(?:.*? \()?(.+):(\d+):(\d+)\)?$/;

/** What fails in here was asked for from somewhere else. */
const PLUMBING =
  /^\.|node_modules|^lib\/(binding|cache|csv|db|events|http|jobs|mail|storage|tenant-data)\/(?!.*\.test\.ts)|^lib\/(log|features\/audit\/record)\.ts/;

const toPath = (file: string): string => (file.startsWith("file:") ? fileURLToPath(file) : file);

/** Next.js leaves a stack as it is in its bundles, and maps it only when it prints one. */
function placeOf(frame: string): string | undefined {
  const [, bundle = "", line, column] = FRAME.exec(frame) ?? [];
  const entry = findSourceMap(bundle)?.findEntry(Number(line) - 1, Number(column) - 1);
  const [source, number] =
    entry && "originalSource" in entry
      ? [toPath(entry.originalSource), entry.originalLine + 1]
      : [toPath(bundle), line];
  if (!path.isAbsolute(source)) return undefined;
  const file = path.relative(process.cwd(), source).replaceAll(path.sep, "/");
  return PLUMBING.test(file) ? undefined : `${file}:${number}`;
}

/** Innermost first: inside the scope, then where it was opened, then whoever awaited that. */
function framesOf({ stack = "", scopeStack = "" }: { stack?: string; scopeStack?: string }) {
  const [inside] = stack.split(/at async enter \(/);
  return [inside, scopeStack, stack].join("\n").split("\n");
}

function messageOf(error: unknown): string {
  if (error instanceof ZodError) return prettifyError(error);
  if (error instanceof DrizzleQueryError) return messageOf(error.cause);
  return error instanceof Error ? error.message : String(error);
}

/** A 500 with the error's `message`, and `at` the first line on its way that is not plumbing. */
export function explainedError(error: unknown): HttpError {
  const frame = causesOf(error).flatMap(framesOf).find(placeOf);
  const body = { error: "internal", message: messageOf(error), at: frame && placeOf(frame) };
  // Next.js's overlay shows the code around a stack's first frame.
  return Object.assign(new HttpError(500, body), {
    stack: `Error: ${body.message}\n${frame ?? ""}`,
  });
}
