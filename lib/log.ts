import { AsyncLocalStorage } from "node:async_hooks";
import { trace } from "@opentelemetry/api";
import { DrizzleQueryError } from "drizzle-orm";
import pino, { type DestinationStream, type Logger } from "pino";
import { processWide } from "./process-wide";
import { settings } from "./settings";

interface LogContext {
  requestId?: string;
  job?: string;
  tenantId?: string | null;
  userId?: string;
}

const context = processWide("log-context", () => new AsyncLocalStorage<LogContext>());

/** Every line logged inside `work` carries these fields, and what `addLogContext` adds to them. */
export function withLogContext<Result>(fields: LogContext, work: () => Result): Result {
  return context.run(fields, work);
}

export function addLogContext(fields: LogContext): void {
  const { requestId, tenantId, userId } = Object.assign(context.getStore() ?? {}, fields);
  trace.getActiveSpan()?.setAttributes({
    "request.id": requestId,
    "tenant.id": tenantId ?? undefined,
    "user.id": userId,
  });
}

/**
 * An error without users' data. Drizzle puts a query's parameters in its message and stack, and
 * PostgreSQL puts values in `detail` and in the message of a data exception (class 22).
 */
export function redactError(error: unknown): Record<string, unknown> {
  if (!(error instanceof Error)) return { message: String(error) };
  const code = "code" in error ? String(error.code) : undefined;
  let message = error.message;
  if (error instanceof DrizzleQueryError) message = `Failed query: ${error.query}`;
  if (code?.startsWith("22")) message = message.replace(/".*"/s, '"…"');
  const frames = error.stack?.slice(error.stack.indexOf(error.message) + error.message.length);
  return {
    type: error.name,
    message,
    code,
    stack: frames?.trim(),
    cause: error.cause ? redactError(error.cause) : undefined,
  };
}

const MOST_UNWRITTEN_BYTES = 8 * 1024 * 1024;

/** Lines wait in memory while nothing reads the output. Past a limit they are dropped, and counted. */
function boundedOutput(): DestinationStream {
  // A host that has wrapped the stream collects the lines itself.
  if (Object.hasOwn(process.stdout, "write")) return process.stdout;
  const output = pino.destination({ sync: false, maxLength: MOST_UNWRITTEN_BYTES });
  let dropped = 0;
  output.on("drop", () => dropped++);
  output.on("drain", () => {
    if (dropped > 0) log().warn({ dropped }, "log lines were dropped");
    dropped = 0;
  });
  return output;
}

export function log(): Logger {
  return processWide("log", () =>
    pino(
      {
        level: settings().LOG_LEVEL,
        base: null,
        timestamp: pino.stdTimeFunctions.isoTime,
        formatters: { level: (level) => ({ level }) },
        serializers: { error: redactError },
        mixin: () => ({
          ...context.getStore(),
          traceId: trace.getActiveSpan()?.spanContext().traceId,
        }),
      },
      boundedOutput(),
    ),
  );
}
