import type { ISql } from "postgres";
import { redis } from "../cache/redis";
import { startsOnDemand } from "../on-demand";
import { processWide } from "../process-wide";
import { assertLoginIsBound } from "./login-check";

const instance = processWide("first-use", () => ({ isPrepared: false }));

/**
 * What a standing server does as it starts, an instance on demand does before its first query, and
 * before each later one until it succeeds. So a failure costs one request, and not the instance.
 */
export async function prepareFirstUse(connection?: ISql): Promise<void> {
  if (instance.isPrepared || !startsOnDemand()) return;
  redis();
  await assertLoginIsBound(connection);
  instance.isPrepared = true;
}
