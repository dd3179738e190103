import type { RunnerOptions } from "graphile-worker";
import { openQueuePool } from "../db/queue-pool";
import { requiredSetting, settings } from "../settings";

export const queueUrl = (): string =>
  settings().WORKER_DATABASE_URL ?? requiredSetting("DATABASE_URL");

/** A runner's options with `max` connections of our own making, which must be closed when it has stopped. */
export async function withConnections(
  options: RunnerOptions,
  max: number,
): Promise<[options: RunnerOptions, close: () => Promise<void>]> {
  const pgPool = await openQueuePool(queueUrl(), max);
  return [{ ...options, connectionString: undefined, pgPool }, () => pgPool.end()];
}
