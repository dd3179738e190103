import type { ReservedSql, Sql } from "postgres";
import { startsOnDemand, stayAwakeWhile } from "../on-demand";
import { processWide } from "../process-wide";
import { requiredSetting, settings } from "../settings";
import { connect } from "./connect";
import { connectionFailure, queueRefusal } from "./errors";

const unchanged = (value: string): string => value;

/** Drizzle converts these types itself. They are few entries, as the driver copies each for every reservation. */
const leftToDrizzle = {
  time: {
    to: 1184,
    from: [1082, 1083, 1114, 1184, 1182, 1185, 1115],
    serialize: unchanged,
    parse: unchanged,
  },
  json: { to: 3802, from: [114, 3802], serialize: unchanged, parse: JSON.parse },
};

const holder = processWide("pool", (): { pool?: Sql } => ({}));

function openPool(): Sql {
  return connect(requiredSetting("DATABASE_URL"), {
    max: settings().DATABASE_POOL_SIZE,
    prepare: settings().DATABASE_PREPARE === "on",
    ...(startsOnDemand() && { idle_timeout: 5 }),
    // The app's statements only: a job or a command may rightly take longer than anyone would wait.
    ...(process.env.NEXT_RUNTIME && { query_timeout: settings().DATABASE_TIMEOUT_SECONDS }),
    // A full pool or a missing server becomes a quick 503, not a growing queue.
    queue_timeout: 5,
    connect_timeout: 5,
    backoff: (attempt) => Math.min(0.05 * attempt, 0.5),
    types: leftToDrizzle,
    onnotice: false,
    connection: { application_name: "bulkhead" },
  });
}

/** The login's connections. They can read nothing by themselves; use the scoped helpers. */
export function pool(): Sql {
  const sql = (holder.pool ??= openPool());
  // A suspended instance could not close them, and they would fill the pooler.
  if (startsOnDemand()) stayAwakeWhile(() => sql.stats.connections + sql.stats.opening > 0);
  return sql;
}

const queue = processWide("pool-queue", () => ({ length: 0, isStuck: false }));

/**
 * A connection for the caller alone, who must release it. Once a wait has ended without one, only as
 * many wait as the pool has connections, to find out when it is back. The rest are refused at once.
 */
export async function reserveConnection(): Promise<ReservedSql> {
  const { DATABASE_POOL_SIZE, DATABASE_QUEUE_SIZE } = settings();
  if (queue.isStuck && queue.length >= DATABASE_POOL_SIZE) throw queueRefusal("QUEUE_STUCK");
  // A job or a command has no callers to turn away.
  if (queue.length >= DATABASE_QUEUE_SIZE && process.env.NEXT_RUNTIME)
    throw queueRefusal("QUEUE_FULL");
  const sql = pool();
  queue.length++;
  try {
    const connection = await sql.reserve();
    queue.isStuck = false;
    return connection;
  } catch (error) {
    queue.isStuck = true;
    throw connectionFailure(error);
  } finally {
    queue.length--;
  }
}

export async function closePool(): Promise<void> {
  const open = holder.pool;
  holder.pool = undefined;
  await open?.end({ timeout: 5 });
}
